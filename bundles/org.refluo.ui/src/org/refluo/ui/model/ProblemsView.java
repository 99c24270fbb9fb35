package org.refluo.ui.model;

import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.refluo.ui.support.Ui;

/** The platform's view of markers as a modeller needs it: one flat list, over the selected problem in full. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.refluo.ui.problems";

    public ProblemsView() {
        super(ID);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Composite list = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(list);
        super.createPartControl(list);
        ProblemDetail detail = new ProblemDetail(area);
        getSite()
                .getSelectionProvider()
                .addSelectionChangedListener(event -> Ui.later(() -> {
                    if (!area.isDisposed()) {
                        detail.show(Stream.of(getSelectedMarkers()).findFirst().orElse(null));
                    }
                }));
    }

    /** The message. Errors sort first, and the next columns order the rest. */
    public static final class Message extends MarkerField {
        @Override
        public String getValue(MarkerItem item) {
            return item.getAttributeValue(IMarker.MESSAGE, "");
        }

        @Override
        public int compare(MarkerItem first, MarkerItem second) {
            return Integer.compare(severity(second), severity(first));
        }

        @Override
        public int getDefaultColumnWidth(Control control) {
            return Math.max(300, control.getShell().getSize().x / 2);
        }

        @Override
        public void update(ViewerCell cell) {
            super.update(cell);
            boolean error = severity((MarkerItem) cell.getElement()) == IMarker.SEVERITY_ERROR;
            cell.setImage(PlatformUI.getWorkbench()
                    .getSharedImages()
                    .getImage(error ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
        }

        private static int severity(MarkerItem item) {
            return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
        }
    }

    /** The file, as its editor's tab names it. */
    public static final class FileTitle extends MarkerField {
        @Override
        public String getValue(MarkerItem item) {
            IMarker marker = item.getMarker();
            return marker == null || marker.getResource().getLocation() == null
                    ? ""
                    : ModelFiles.title(ModelFiles.path(marker.getResource()));
        }

        @Override
        public int getDefaultColumnWidth(Control control) {
            return control.getShell().getSize().x * 3 / 20;
        }
    }
}
