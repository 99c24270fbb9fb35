package org.refluo.dsl.syntax;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.parser.antlr.RefluoParser;
import org.refluo.dsl.parser.antlr.internal.InternalRefluoLexer;
import org.refluo.dsl.parser.antlr.internal.InternalRefluoParser;
import org.refluo.dsl.services.RefluoGrammarAccess;

/** The generated parser, reading its text through {@link Characters}. */
public final class ModelParser extends RefluoParser {
    /** The parser that loading uses. It is wired by hand, because an injector takes longer to make than a run does. */
    public static ModelParser standalone() {
        return Standalone.PARSER;
    }

    IParseResult read(Characters characters) {
        InternalRefluoParser parser = createParser(tokens(characters));
        parser.setTokenTypeMap(Standalone.TOKEN_NAMES);
        parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
        parser.setNodeModelBuilder(new NodeModelBuilder());
        parser.setSemanticModelBuilder(Standalone.FACTORY);
        try {
            return parser.parse(getDefaultRuleName());
        } catch (RecognitionException recovered) {
            throw new IllegalStateException("the parser recovers from every mistake", recovered);
        }
    }

    @Override
    public IParseResult doParse(Reader reader) {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return parse(getDefaultRuleName(), new Characters(text.toString()));
    }

    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    private XtextTokenStream tokens(Characters characters) {
        XtextTokenStream tokens =
                new XtextTokenStream(new InternalRefluoLexer(characters), () -> Standalone.TOKEN_NAMES);
        setInitialHiddenTokens(tokens);
        return tokens;
    }

    private static final class Standalone {
        static final Map<Integer, String> TOKEN_NAMES = new HashMap<>();
        static final ModelParser PARSER = new ModelParser();
        static final DefaultEcoreElementFactory FACTORY = new ElementFactory();

        static {
            ModelPackage.eINSTANCE.getModel();
            XtextPackage.eINSTANCE.getGrammar();
            for (int type = org.antlr.runtime.Token.MIN_TOKEN_TYPE;
                    type < InternalRefluoParser.tokenNames.length;
                    type++) {
                TOKEN_NAMES.put(type, InternalRefluoParser.tokenNames[type]);
            }
            GrammarProvider grammar = new GrammarProvider("org.refluo.dsl.Refluo", Standalone::resources);
            grammar.setClassLoader(ModelParser.class.getClassLoader());
            PARSER.setGrammarAccess(new RefluoGrammarAccess(grammar));
        }

        private static XtextResourceSet resources() {
            XtextResourceSet resources = new XtextResourceSet();
            resources
                    .getResourceFactoryRegistry()
                    .getExtensionToFactoryMap()
                    .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
            return resources;
        }
    }

    private static final class ElementFactory extends DefaultEcoreElementFactory {
        ElementFactory() {
            setConverterService(new NameConverters());
        }

        @Override
        protected @Nullable Object getTokenAsStringIfPossible(@Nullable Object value) {
            if (value instanceof AntlrDatatypeRuleToken name) {
                return name.getText();
            }
            return value instanceof org.antlr.runtime.Token token ? token.getText() : value;
        }
    }
}
