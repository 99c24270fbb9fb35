package org.refluo.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.refluo.design.items.ItemFactory;
import org.refluo.design.resource.EditorText;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.resource.ModelResourceFactory;
import org.refluo.design.resource.SessionCommands;
import org.refluo.design.services.ToolRunner;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;

/** What Sirius does with a model file, as far as EMF alone can: load, reload, run commands, undo and save. */
final class Session {
    static final Path ROOT = Path.of(System.getProperty("refluo.root"));

    final Path file;
    final ModelResource resource;
    final EditingDomain domain = new AdapterFactoryEditingDomain(new ItemFactory(), new BasicCommandStack());
    final List<String> dialogs = new ArrayList<>();
    final ToolRunner editing = new ToolRunner(dialogs::add);

    Session(Path file) {
        this(file, new ModelResourceFactory());
    }

    /** Beside a text editor of the same file. */
    Session(Path file, EditorText editor) {
        this(file, (Resource.Factory) uri -> new ModelResource(uri, editor));
    }

    private Session(Path file, Resource.Factory factory) {
        this.file = file;
        ResourceSet resources = domain.getResourceSet();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("rfl", factory);
        resource = (ModelResource) resources.getResource(URI.createFileURI(file.toString()), true);
    }

    static Session onText(Path folder, String text) throws IOException {
        return new Session(Files.writeString(folder.resolve("model.rfl"), text));
    }

    static Session onExample(Path folder, String example) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples").resolve(example))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return new Session(folder.resolve("model.rfl"));
    }

    void command(Runnable work) {
        SessionCommands.execute(root(), "Test", work);
    }

    /** As when Sirius reads a changed file again, which it does in a command. */
    void reloadWith(String text) throws IOException {
        Files.writeString(file, text);
        command(() -> {
            try {
                resource.unload();
                resource.load(null);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    String saved() throws IOException {
        resource.save(null);
        return Files.readString(file);
    }

    EObject root() {
        return resource.getContents().get(0);
    }

    <T extends EObject> T named(Class<T> type, String name) {
        return ModelTraversal.within(root(), type).stream()
                .filter(element -> ModelTraversal.nameOf(element).equals(name))
                .findFirst()
                .orElseThrow();
    }

    NetworkDeclaration network() {
        return ModelTraversal.within(root(), NetworkDeclaration.class).get(0);
    }

    NodeDeclaration node(String name) {
        return named(NodeDeclaration.class, name);
    }

    RouteDeclaration route(String from, String to) {
        return ModelTraversal.within(root(), RouteDeclaration.class).stream()
                .filter(route -> route.getOrigins().contains(node(from))
                        && route.getDestinations().contains(node(to)))
                .findFirst()
                .orElseThrow();
    }
}
