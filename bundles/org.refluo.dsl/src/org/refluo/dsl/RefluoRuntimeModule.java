package org.refluo.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.IResourceValidator;
import org.refluo.dsl.resource.RefluoFormatter;
import org.refluo.dsl.resource.RefluoResource;
import org.refluo.dsl.resource.RefluoResourceValidator;
import org.refluo.dsl.scoping.WholeNames;
import org.refluo.dsl.services.RefluoGrammarAccess;
import org.refluo.dsl.syntax.ModelParser;
import org.refluo.dsl.syntax.NameConverters;

/** Where the language departs from Xtext's default services. */
public class RefluoRuntimeModule extends AbstractRefluoRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ModelParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return NameConverters.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return RefluoResource.class;
    }

    /** The nodes of a parsed text point into the grammar, so all services have to share the loader's copy of it. */
    public RefluoGrammarAccess bindRefluoGrammarAccess() {
        return ModelParser.standalone().getGrammarAccess();
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return RefluoResourceValidator.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return RefluoFormatter.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return WholeNames.class;
    }
}
