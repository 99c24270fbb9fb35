<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Without Sirius nobody reads this extension, and no class of the bundle is loaded. -->
  <extension point="org.eclipse.sirius.componentization">
    <component class="org.refluo.design.workbench.ViewpointRegistration" id="org.refluo.design" name="Refluo"/>
  </extension>

  <extension point="org.eclipse.gmf.runtime.diagram.ui.decoratorProviders">
    <decoratorProvider class="org.refluo.design.figures.FigureStyler"><Priority name="Lowest"/></decoratorProvider>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.eclipse.sirius.diagram.ui">
      <!-- The first of Sirius's categories. -->
      <propertyTab id="org.refluo.design.form" label="Refluo" category="semantic &amp; extension"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.eclipse.sirius.diagram.ui">
      <propertySection id="org.refluo.design.form" tab="org.refluo.design.form" enablesFor="1"
                       class="org.refluo.design.items.FormSection" filter="org.refluo.design.items.FormSection$Filter"/>
    </propertySections>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"
             class="org.refluo.design.workbench.EditorFiles">
      <adapter type="java.nio.file.Path"/>
    </factory>
  </extension>

  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:refluo:model" class="org.refluo.dsl.model.ModelPackage"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="rfl" class="org.refluo.design.resource.ModelResourceFactory"/>
  </extension>

  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:refluo:model" class="org.refluo.design.items.ItemFactory"
             supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
                             org.eclipse.emf.edit.provider.IStructuredItemContentProvider
                             org.eclipse.emf.edit.provider.ITreeItemContentProvider
                             org.eclipse.emf.edit.provider.IItemLabelProvider
                             org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:refluo:model-file" class="org.refluo.design.items.ItemFactory"
             supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
                             org.eclipse.emf.edit.provider.IStructuredItemContentProvider
                             org.eclipse.emf.edit.provider.ITreeItemContentProvider
                             org.eclipse.emf.edit.provider.IItemLabelProvider
                             org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
