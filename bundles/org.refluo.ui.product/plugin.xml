<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What makes Refluo a program of its own. None of it is installed into another Eclipse. -->
<plugin>
  <extension id="org.refluo.ui.application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.refluo.ui.product.Application"/></application>
  </extension>

  <extension id="org.refluo.ui.product" point="org.eclipse.core.runtime.products">
    <product application="org.refluo.ui.application" name="Refluo">
      <property name="appName" value="Refluo"/>
      <property name="windowImages" value="platform:/plugin/org.refluo.ui/icons/model.svg,icons/refluo.svg"/>
      <property name="aboutImage" value="icons/refluo.svg"/>
      <property name="aboutText" value="Refluo&#10;&#10;A modelling workbench for reverse logistics under uncertainty.&#10;&#10;NOTICES.md, in the folder where Refluo is installed, names the libraries and data that it uses."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- An activity that is never enabled hides what the platform brings along for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.refluo.ui.product.hidden" name="Programmers' tools">
      <enabledWhen><with variable="activeWorkbenchWindow"><equals value="never"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.(team\.ui|compare|urischeme|ltk\.ui\.refactoring|equinox\.security|ui\.navigator.*|ui\.ide\.application)/.*"/>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.(wizards\..*|NavigateActionSet|WorkingSet.*|actionSet\..*|propertypages\..*)"/>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.views\.(ProblemView|BookmarkView|TaskList|AllMarkersView)"/>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.ui\.ide/.*\.(openDirectory|configureProject|OpenMarkersView|importer\.wizard|showInSystemExplorer)"/>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.ui\.ide/.*\.preferencePages\.(Globalization|Perspectives|FileEditors|LargeFileAssociations|Decorators|Workspace|BuildOrder|FileStates|LinkedResources|ContentTypes)"/>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.ui\.editors/.*\.(actionSet\..*|UntitledTextFileWizard|Spelling|QuickDiff|LinkedModePreferencePage|HyperlinkDetectorsPreferencePage|(Bookmark|Task)RulerAction)"/>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.ui\.workbench\.texteditor/.*\.(actionSet\..*|MinimapView|toggleBlockSelectionMode|toMultiSelection)"/>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.ui\.genericeditor/.*\.(togglehighlight|GenericTextEditor)"/>
    <activityPatternBinding activityId="org.refluo.ui.product.hidden"
        pattern="org\.eclipse\.ui\.views/.*NewPropertySheetCommand"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.refluo.ui.product.welcome" name="Welcome" class="org.refluo.ui.product.WelcomePage"
            icon="platform:/plugin/org.refluo.ui/icons/model.svg"/>
    <editorContentTypeBinding editorId="org.eclipse.ui.DefaultTextEditor" contentTypeId="org.refluo.ui.data"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.refluo.ui.product.welcome" name="Welcome" description="Show the examples"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui.product.WelcomePage$Show"/>
    <command id="org.refluo.ui.product.tutorial" name="Tutorial" description="From an empty project to a solved network"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui/org.refluo.ui.help.ShowHelp:tutorial.md"/>
    <command id="org.refluo.ui.product.language" name="Language Reference" description="Every statement of a model"
             categoryId="org.refluo.ui.commands" defaultHandler="org.refluo.ui/org.refluo.ui.help.ShowHelp:language.md"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.refluo.ui.run" sequence="M1+R"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.stop" sequence="M1+F2"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.helpHere" sequence="F1"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.refluo.ui.openModel" sequence="M1+O"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.refluo.ui.newProject" mnemonic="P"/>
      <command commandId="org.refluo.ui.newModel" mnemonic="N"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.refluo.ui.openModel" mnemonic="O"/>
      <command commandId="org.refluo.ui.openFolder" mnemonic="F"/>
      <command commandId="org.refluo.ui.newExample" mnemonic="m"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.refluo.ui.export"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?before=quit">
      <command commandId="org.eclipse.ui.file.restartWorkbench" label="Restart" mnemonic="t"/>
    </menuContribution>
    <menuContribution locationURI="menu:editing?after=assistance">
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="m"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
      <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to Line..." mnemonic="G"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Models" mnemonic="M">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.refluo.ui.models"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Outline" mnemonic="O">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="e">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Results" mnemonic="s">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.refluo.ui.results"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Map" mnemonic="a">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.refluo.ui.map"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="P">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.refluo.ui.problems"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Kept Runs" mnemonic="K">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.refluo.ui.keptRuns"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Scale" mnemonic="c">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.refluo.ui.scale"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=layout">
      <command commandId="org.eclipse.ui.window.preferences" label="Light or Dark Theme..." mnemonic="T">
        <parameter name="preferencePageId" value="org.eclipse.ui.preferencePages.Views"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=learning">
      <command commandId="org.refluo.ui.product.welcome" mnemonic="W"/>
      <command commandId="org.refluo.ui.manual" mnemonic="M"/>
      <command commandId="org.refluo.ui.helpHere" mnemonic="H"/>
      <command commandId="org.refluo.ui.product.tutorial" mnemonic="T"/>
      <command commandId="org.refluo.ui.product.language" mnemonic="L"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.refluo.ui.product.file?after=open">
      <command commandId="org.refluo.ui.openFolder"/>
    </menuContribution>
  </extension>
</plugin>
