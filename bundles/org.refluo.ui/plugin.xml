<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Models, and their markers -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.refluo.ui.model" name="Refluo Model" base-type="org.eclipse.core.runtime.text"
                  file-extensions="rfl" default-charset="UTF-8" priority="high"/>
    <content-type id="org.refluo.ui.data" name="Refluo Data File" base-type="org.eclipse.core.runtime.text"
                  file-extensions="csv,tsv" describer="org.refluo.ui.model.DataEncoding" priority="low"/>
  </extension>

  <extension id="org.refluo.ui.nature" name="Refluo" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.refluo.ui.model.ModelNature"/></runtime>
    <builder id="org.refluo.ui.builder"/>
  </extension>

  <extension id="org.refluo.ui.builder" name="Refluo Model Check" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.refluo.ui.model.ModelBuilder"/></builder>
  </extension>

  <extension id="org.refluo.ui.problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension id="org.refluo.ui.runProblem" name="Run Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.refluo.ui.problem" class="org.refluo.ui.model.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.refluo.ui.problems.message" name="Problem" class="org.refluo.ui.model.ProblemsView$Message"/>
    <markerField id="org.refluo.ui.problems.file" name="File" class="org.refluo.ui.model.ProblemsView$FileTitle"/>
    <markerContentGenerator id="org.refluo.ui.problems" name="Problems">
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
      <markerFieldReference id="org.refluo.ui.problems.message"/>
      <markerFieldReference id="org.refluo.ui.problems.file"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
    </markerContentGenerator>
  </extension>

  <!-- The text editor -->

  <extension point="org.eclipse.ui.editors">
    <editor id="org.refluo.ui.editor" name="Model Editor" class="org.refluo.ui.editor.ModelEditor" icon="icons/model.svg"
            contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor" extensions="rfl" default="true">
      <contentTypeBinding contentTypeId="org.refluo.ui.model"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.refluo.ui.model" class="org.refluo.ui.editor.HighlightingReconciler"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.refluo.ui.model" class="org.refluo.ui.editor.FoldingReconciler"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.refluo.ui.model" class="org.refluo.ui.editor.ContentAssistProcessor"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.refluo.ui.hover" contentType="org.refluo.ui.model" class="org.refluo.ui.editor.ModelTextHover"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.refluo.ui.model" class="org.refluo.ui.editor.AutoIndentStrategy"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.refluo.ui.model" class="org.refluo.ui.editor.BracketMatcher"/>
  </extension>

  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.refluo.ui.hyperlinks" name="Refluo Declaration" class="org.refluo.ui.editor.HyperlinkDetector"
                       targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.refluo.ui.colours" label="Refluo"/>
    <colorDefinition id="org.refluo.ui.colour.keyword" categoryId="org.refluo.ui.colours" value="141,44,160"
                     label="Keywords"/>
    <colorDefinition id="org.refluo.ui.colour.comment" categoryId="org.refluo.ui.colours" value="106,115,125"
                     label="Comments"/>
    <colorDefinition id="org.refluo.ui.colour.string" categoryId="org.refluo.ui.colours" value="22,120,60"
                     label="Strings and files"/>
    <colorDefinition id="org.refluo.ui.colour.number" categoryId="org.refluo.ui.colours" value="23,80,200"
                     label="Numbers and terms"/>
    <colorDefinition id="org.refluo.ui.colour.builtIn" categoryId="org.refluo.ui.colours" value="0,118,130"
                     label="Built-in names, methods and options"/>
    <colorDefinition id="org.refluo.ui.colour.material" categoryId="org.refluo.ui.colours" value="170,85,0"
                     label="Materials"/>
    <colorDefinition id="org.refluo.ui.colour.node" categoryId="org.refluo.ui.colours" value="30,60,130"
                     label="Nodes"/>
    <colorDefinition id="org.refluo.ui.colour.quantity" categoryId="org.refluo.ui.colours" value="160,45,70"
                     label="Parameters, criteria, columns and indicators"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- The perspective and its views -->

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.refluo.ui.perspective" name="Refluo" class="org.refluo.ui.Perspective" icon="icons/model.svg"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.refluo.ui.views" name="Refluo"/>
    <view id="org.refluo.ui.models" name="Models" class="org.refluo.ui.files.ModelsView"
          category="org.refluo.ui.views" icon="icons/folder.svg"/>
    <view id="org.refluo.ui.results" name="Results" class="org.refluo.ui.results.ResultsView"
          category="org.refluo.ui.views" icon="icons/results.svg"/>
    <view id="org.refluo.ui.problems" name="Problems" class="org.refluo.ui.model.ProblemsView"
          category="org.refluo.ui.views" icon="icons/problems.svg"/>
    <view id="org.refluo.ui.scale" name="Scale" class="org.refluo.ui.editor.ScaleView"
          category="org.refluo.ui.views" icon="icons/scale.svg"/>
    <view id="org.refluo.ui.references" name="References" class="org.refluo.ui.editor.ReferencesView"
          category="org.refluo.ui.views" icon="icons/search.svg"/>
  </extension>

  <!-- Wizards and preferences -->

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.refluo.ui.wizards" name="Refluo"/>
    <wizard id="org.refluo.ui.new.project" name="Refluo Project" class="org.refluo.ui.wizards.ProjectWizard"
            category="org.refluo.ui.wizards" icon="icons/folder.svg" project="true">
      <description>A folder with a first model in it.</description>
    </wizard>
    <wizard id="org.refluo.ui.new.model" name="Refluo Model" class="org.refluo.ui.wizards.ModelWizard"
            category="org.refluo.ui.wizards" icon="icons/model.svg">
      <description>A model file.</description>
    </wizard>
    <wizard id="org.refluo.ui.new.example" name="Refluo Example" class="org.refluo.ui.wizards.ExampleWizard"
            category="org.refluo.ui.wizards" icon="icons/template.svg">
      <description>A copy of an example.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.refluo.ui.wizards" name="Refluo"/>
    <wizard id="org.refluo.ui.export.results" name="Results" class="org.refluo.ui.results.ExportWizard"
            category="org.refluo.ui.wizards" icon="icons/export.svg"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.refluo.ui.preferences" name="Refluo" class="org.refluo.ui.run.RunPreferences"/>
  </extension>

  <!-- Commands -->

  <extension point="org.eclipse.ui.commands">
    <category id="org.refluo.ui.commands" name="Refluo"/>
    <command id="org.refluo.ui.run" name="Run" description="Run the model"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.run.RunHandler"/>
    <command id="org.refluo.ui.runHere" name="Run at Caret" description="Run the weights, ranking or plan at the caret"
             categoryId="org.refluo.ui.commands"/>
    <command id="org.refluo.ui.stop" name="Stop" description="Stop the run, and keep the best plan found"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.run.StopHandler"/>
    <command id="org.refluo.ui.export" name="Export Results..." description="Write the report and the tables"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.results.ExportHandler"/>
    <command id="org.refluo.ui.declaration" name="Go to Declaration" description="Go to where the name at the caret is declared"
             categoryId="org.refluo.ui.commands"/>
    <command id="org.refluo.ui.rename" name="Rename..." description="Rename in all models and data files"
             categoryId="org.refluo.ui.commands"/>
    <command id="org.refluo.ui.format" name="Format" description="Lay the model out"
             categoryId="org.refluo.ui.commands"/>
    <command id="org.refluo.ui.comment" name="Toggle Comment" description="Turn lines into comments, or back"
             categoryId="org.refluo.ui.commands"/>
    <command id="org.refluo.ui.newProject" name="New Project..." description="Make a folder with a first model"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.wizards.OpenWizard:org.refluo.ui.new.project"/>
    <command id="org.refluo.ui.newModel" name="New Model..." description="Make a model file"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.wizards.OpenWizard:org.refluo.ui.new.model"/>
    <command id="org.refluo.ui.newExample" name="Open Example..." description="Open a copy of an example"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.wizards.OpenWizard:org.refluo.ui.new.example"/>
    <command id="org.refluo.ui.openModel" name="Open Model..." description="Open a model where it is"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.files.OpenModelFile"/>
    <command id="org.refluo.ui.openFolder" name="Open Folder..." description="Open a folder of models where it is"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.files.OpenFolder"/>
    <command id="org.refluo.ui.addNature" name="Check Refluo Models" description="Check the models of a project while they are closed too"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.files.AddNature"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.refluo.ui.run" icon="icons/run.svg"/>
    <image commandId="org.refluo.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.refluo.ui.export" icon="icons/export.svg"/>
    <image commandId="org.refluo.ui.openFolder" icon="icons/folder.svg"/>
    <image commandId="org.refluo.ui.openModel" icon="icons/model.svg"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.refluo.ui.inEditor">
      <with variable="activeEditorId"><equals value="org.refluo.ui.editor"/></with>
    </definition>
    <definition id="org.refluo.ui.inUse">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.refluo.ui.perspective"/></with>
        <reference definitionId="org.refluo.ui.inEditor"/>
        <with variable="activeEditorId"><equals value="org.refluo.ui.diagram"/></with>
        <with variable="activeEditorId"><equals value="org.refluo.ui.forms"/></with>
        <!-- Another bundle's editor that shows a model, such as one of Sirius. -->
        <with variable="activeEditor"><adapt type="java.nio.file.Path"/></with>
      </or>
    </definition>
    <definition id="org.refluo.ui.modelSelected">
      <with variable="activeMenuSelection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="rfl"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.refluo.ui.runHere" class="org.refluo.ui.run.RunHere">
      <activeWhen><reference definitionId="org.refluo.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.refluo.ui.declaration" class="org.refluo.ui.editor.GoToDeclaration">
      <activeWhen><reference definitionId="org.refluo.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.refluo.ui.editor.FindReferences">
      <activeWhen><reference definitionId="org.refluo.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.refluo.ui.rename" class="org.refluo.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.refluo.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.refluo.ui.format" class="org.refluo.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.refluo.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.refluo.ui.comment" class="org.refluo.ui.editor.ToggleComment">
      <activeWhen><reference definitionId="org.refluo.ui.inEditor"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.refluo.ui.editing" name="Editing a Refluo Model"
             parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.refluo.ui.run" sequence="M1+R" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.runHere" sequence="M1+CR" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.stop" sequence="M1+F2" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.declaration" sequence="F3" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.rename" sequence="F2" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.format" sequence="M1+M2+F" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.comment" sequence="M1+/" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.comment" sequence="M1+M2+C" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.refluo.ui.menu.model" label="Model" mnemonic="M">
        <visibleWhen><reference definitionId="org.refluo.ui.inUse"/></visibleWhen>
        <command commandId="org.refluo.ui.run" mnemonic="R"/>
        <command commandId="org.refluo.ui.runHere" mnemonic="C"/>
        <menu label="Run Only" mnemonic="O"><dynamic id="org.refluo.ui.runOnly.main" class="org.refluo.ui.run.RunMenu"/></menu>
        <command commandId="org.refluo.ui.stop" mnemonic="S"/>
        <separator name="views" visible="true"/>
        <separator name="data" visible="true"/>
        <command commandId="org.refluo.ui.export" mnemonic="E"/>
        <separator name="names" visible="true"/>
        <command commandId="org.refluo.ui.declaration" mnemonic="G"/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences" label="Find References"/>
        <command commandId="org.refluo.ui.rename" mnemonic="n"/>
        <separator name="source" visible="true"/>
        <command commandId="org.refluo.ui.format" mnemonic="F"/>
        <command commandId="org.refluo.ui.comment" mnemonic="T"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.refluo.ui.toolbar" label="Refluo">
        <command id="org.refluo.ui.toolbar.run" commandId="org.refluo.ui.run" style="pulldown" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.refluo.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.refluo.ui.stop" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.refluo.ui.inUse"/></visibleWhen>
        </command>
        <separator name="views"/>
        <command commandId="org.refluo.ui.export" label="Export" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.refluo.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.refluo.ui.toolbar.run">
      <dynamic id="org.refluo.ui.runOnly.toolbar" class="org.refluo.ui.run.RunMenu"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.editor.context?after=run">
      <command commandId="org.refluo.ui.run"/>
      <command commandId="org.refluo.ui.runHere"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.editor.context?after=names">
      <command commandId="org.refluo.ui.declaration"/>
      <command commandId="org.eclipse.ui.genericeditor.findReferences" label="Find References"/>
      <command commandId="org.refluo.ui.rename"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.editor.context?after=source">
      <command commandId="org.refluo.ui.format"/>
      <command commandId="org.refluo.ui.comment"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.outline?after=run">
      <command commandId="org.refluo.ui.runHere" label="Run" icon="icons/run.svg"/>
      <command commandId="org.eclipse.ui.genericeditor.findReferences" label="Find References"/>
      <command commandId="org.refluo.ui.rename"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.models?after=run">
      <command commandId="org.refluo.ui.run">
        <visibleWhen><reference definitionId="org.refluo.ui.modelSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.models?after=new">
      <command commandId="org.refluo.ui.newModel"/>
      <command commandId="org.refluo.ui.openFolder"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.refluo.ui.run" label="Run Refluo Model">
        <visibleWhen><reference definitionId="org.refluo.ui.modelSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.refluo.ui.addNature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <not><test property="org.eclipse.core.resources.projectNature" value="org.refluo.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Diagram and map -->

  <extension point="org.eclipse.ui.editors">
    <editor id="org.refluo.ui.diagram" name="Diagram Editor" class="org.refluo.ui.diagram.editor.DiagramEditor"
            icon="icons/network.svg" extensions="rfl"/>
  </extension>

  <!-- These have no properties, so the view stays with the diagram while they are active. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.refluo.ui.editor"/>
    <excludeSources id="org.refluo.ui.help"/>
    <excludeSources id="org.refluo.ui.map"/>
    <excludeSources id="org.refluo.ui.models"/>
    <excludeSources id="org.refluo.ui.references"/>
    <excludeSources id="org.refluo.ui.results"/>
    <excludeSources id="org.refluo.ui.scale"/>
    <excludeSources id="org.eclipse.ui.views.ContentOutline"/>
    <excludeSources id="org.eclipse.ui.views.ProblemView"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.refluo.ui.map" name="Map" class="org.refluo.ui.diagram.map.MapView" category="org.refluo.ui.views"
          icon="icons/locations.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.refluo.ui.openDiagram" name="Open Diagram" description="Draw and edit the model's network"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.diagram.editor.OpenDiagram"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.refluo.ui.openDiagram" icon="icons/network.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.refluo.ui.openDiagram" sequence="M1+M2+D" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.refluo.ui.menu.model?after=views">
      <command commandId="org.refluo.ui.openDiagram" mnemonic="D"/>
      <command commandId="org.eclipse.ui.views.showView" label="Show Map" mnemonic="M" icon="icons/locations.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.refluo.ui.map"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.refluo.ui.toolbar?after=views">
      <command commandId="org.refluo.ui.openDiagram" label="Diagram" tooltip="Open Diagram" mode="FORCE_TEXT">
        <visibleWhen><reference definitionId="org.refluo.ui.inUse"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.editor.context?after=refluo">
      <command commandId="org.refluo.ui.openDiagram"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.models?after=additions">
      <command commandId="org.refluo.ui.openDiagram">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="rfl"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Kept runs -->

  <extension point="org.eclipse.ui.views">
    <view id="org.refluo.ui.keptRuns" name="Kept Runs" class="org.refluo.ui.whatif.KeptRunsView"
          category="org.refluo.ui.views" icon="icons/history.svg"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.refluo.ui.comparison" name="Comparison of Runs" class="org.refluo.ui.results.ComparisonEditor"
            icon="icons/compare.svg"/>
  </extension>

  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.refluo.ui.keptRuns"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.refluo.ui.menu.model?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Show Kept Runs" mnemonic="K" icon="icons/history.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.refluo.ui.keptRuns"/>
      </command>
    </menuContribution>
  </extension>

  <!-- Forms and grids -->

  <extension point="org.eclipse.ui.editors">
    <editor id="org.refluo.ui.forms" name="Forms Editor" class="org.refluo.ui.declarations.FormsEditor"
            icon="icons/forms.svg" extensions="rfl"/>
    <editor id="org.refluo.ui.grid" name="Grid Editor" class="org.refluo.ui.grid.DataGridEditor" icon="icons/table.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.refluo.ui.openForms" name="Open Forms" description="Edit the model's declarations in forms and grids"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.declarations.OpenForms"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.refluo.ui.openForms" icon="icons/forms.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.refluo.ui.menu.model?after=views">
      <command commandId="org.refluo.ui.openForms" mnemonic="p"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.refluo.ui.toolbar?after=views">
      <command commandId="org.refluo.ui.openForms" label="Forms" tooltip="Open Forms" mode="FORCE_TEXT">
        <visibleWhen><reference definitionId="org.refluo.ui.inUse"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.editor.context?after=refluo">
      <command commandId="org.refluo.ui.openForms"/>
    </menuContribution>
  </extension>

  <!-- Help -->

  <extension point="org.eclipse.ui.views">
    <view id="org.refluo.ui.help" name="Help" class="org.refluo.ui.help.HelpView" category="org.refluo.ui.views"
          icon="icons/help.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.refluo.ui.manual" name="Manual" description="Read and search Refluo's manual"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.help.ShowHelp"/>
    <command id="org.refluo.ui.helpHere" name="Help on This" description="Look up the statement at the caret, or the active view"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.help.ContextHelp"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.refluo.ui.helpHere" sequence="F1" contextId="org.refluo.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.refluo.ui.editor.context?after=names">
      <command commandId="org.refluo.ui.helpHere"/>
    </menuContribution>
  </extension>

  <!-- Spreadsheet wizard -->

  <extension point="org.eclipse.ui.commands">
    <command id="org.refluo.ui.importSpreadsheet" name="Start from a Spreadsheet..." description="Make a model of a table of locations or links"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.wizards.OpenWizard:org.refluo.ui.import.locations"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.refluo.ui.wizards" name="Refluo"/>
    <wizard id="org.refluo.ui.import.locations" name="Locations or Links from a Spreadsheet"
            class="org.refluo.ui.importing.LocationsWizard" category="org.refluo.ui.wizards" icon="icons/locations.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.refluo.ui.menu.model?after=data">
      <command commandId="org.eclipse.ui.file.import" label="Locations or Links from a Spreadsheet..." icon="icons/locations.svg">
        <parameter name="importWizardId" value="org.refluo.ui.import.locations"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.refluo.ui.models?after=additions">
      <command commandId="org.eclipse.ui.file.import" label="Locations or Links from a Spreadsheet..." icon="icons/locations.svg">
        <parameter name="importWizardId" value="org.refluo.ui.import.locations"/>
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IFile">
              <or>
                <test property="org.eclipse.core.resources.extension" value="csv"/>
                <test property="org.eclipse.core.resources.extension" value="tsv"/>
                <test property="org.eclipse.core.resources.extension" value="xlsx"/>
                <test property="org.eclipse.core.resources.extension" value="ods"/>
                <test property="org.eclipse.core.resources.extension" value="geojson"/>
              </or>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.refluo.ui.Startup"/>
  </extension>
</plugin>
