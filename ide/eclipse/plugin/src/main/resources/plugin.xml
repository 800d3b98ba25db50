<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The four languages -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.chiral.eclipse.program" name="Chiral Program" base-type="org.eclipse.core.runtime.text"
                  file-extensions="lam,llam,sysl,emb" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.chiral.eclipse.tester" namespace="org.chiral.eclipse" properties="isProgram"
                    type="org.eclipse.ui.IEditorInput" class="org.chiral.eclipse.internal.document.ProgramTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.chiral.eclipse.inProgram">
      <with variable="activeEditorInput">
        <instanceof value="org.eclipse.ui.IEditorInput"/>
        <test property="org.chiral.eclipse.isProgram"/>
      </with>
    </definition>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.chiral.eclipse.program" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.chiral.eclipse.program" icon="icons/program.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.chiral.eclipse.program" class="org.chiral.eclipse.internal.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.chiral.eclipse.program" class="org.chiral.eclipse.internal.editor.LiveChecker"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.chiral.eclipse.program" class="org.chiral.eclipse.internal.editor.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.chiral.eclipse.hover" contentType="org.chiral.eclipse.program" class="org.chiral.eclipse.internal.editor.TextHovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.chiral.eclipse.program" class="org.chiral.eclipse.internal.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.chiral.eclipse.hints" label="Chiral types and verdicts" class="org.chiral.eclipse.internal.editor.HintMinings">
      <enabledWhen>
        <with variable="editorInput">
          <test property="org.chiral.eclipse.isProgram"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.chiral.eclipse.definitions" name="Chiral Definition"
                       targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.chiral.eclipse.internal.editor.Definitions"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.chiral.eclipse.internal.editor.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Problems -->
  <extension point="org.eclipse.core.resources.markers" id="org.chiral.eclipse.problem" name="Chiral Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.chiral.eclipse.problem" class="org.chiral.eclipse.internal.problems.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.chiral.eclipse.builder" name="Chiral Checker">
    <builder hasNature="true">
      <run class="org.chiral.eclipse.internal.problems.ChiralBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="org.chiral.eclipse.nature" name="Chiral">
    <runtime>
      <run class="org.chiral.eclipse.internal.problems.ChiralNature"/>
    </runtime>
    <builder id="org.chiral.eclipse.builder"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.chiral.eclipse.related"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.chiral.eclipse.related" label="Chiral Related Ranges"
                   colorPreferenceKey="chiralRelatedColor" colorPreferenceValue="66,146,220"
                   textPreferenceKey="chiralRelatedInText" textPreferenceValue="true"
                   textStylePreferenceKey="chiralRelatedStyle" textStylePreferenceValue="DASHED_BOX"
                   highlightPreferenceKey="chiralRelatedHighlight" highlightPreferenceValue="false"
                   overviewRulerPreferenceKey="chiralRelatedInOverview" overviewRulerPreferenceValue="false"
                   verticalRulerPreferenceKey="chiralRelatedInRuler" verticalRulerPreferenceValue="false"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.chiral.eclipse.commands" name="Chiral"/>
    <command id="org.chiral.eclipse.run" name="Run" description="Run the program by value and by name" categoryId="org.chiral.eclipse.commands"/>
    <command id="org.chiral.eclipse.format" name="Format" categoryId="org.chiral.eclipse.commands"/>
    <command id="org.chiral.eclipse.rename" name="Rename" categoryId="org.chiral.eclipse.commands"/>
    <command id="org.chiral.eclipse.toggleNature" name="Toggle Chiral Checking" categoryId="org.chiral.eclipse.commands"
             defaultHandler="org.chiral.eclipse.internal.problems.ToggleNature"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.chiral.eclipse.run" icon="icons/run.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.chiral.eclipse.run" class="org.chiral.eclipse.internal.commands.RunFileCommand">
      <activeWhen><reference definitionId="org.chiral.eclipse.inProgram"/></activeWhen>
    </handler>
    <handler commandId="org.chiral.eclipse.format" class="org.chiral.eclipse.internal.commands.FormatCommand">
      <activeWhen><reference definitionId="org.chiral.eclipse.inProgram"/></activeWhen>
    </handler>
    <handler commandId="org.chiral.eclipse.rename" class="org.chiral.eclipse.internal.commands.RenameCommand">
      <activeWhen><reference definitionId="org.chiral.eclipse.inProgram"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.chiral.eclipse.internal.commands.ReferencesCommand">
      <activeWhen><reference definitionId="org.chiral.eclipse.inProgram"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.chiral.eclipse.editing" name="Editing a Chiral Program" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R" commandId="org.chiral.eclipse.run" contextId="org.chiral.eclipse.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.chiral.eclipse.format" contextId="org.chiral.eclipse.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.chiral.eclipse.rename" contextId="org.chiral.eclipse.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.chiral.eclipse.menu" label="Chiral" mnemonic="C">
        <visibleWhen><reference definitionId="org.chiral.eclipse.inProgram"/></visibleWhen>
        <command commandId="org.chiral.eclipse.run"/>
        <command commandId="org.chiral.eclipse.format"/>
        <command commandId="org.chiral.eclipse.rename" label="Rename..."/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.chiral.eclipse.run"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.chiral.eclipse.format"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.chiral.eclipse.rename" label="Rename..."><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.chiral.eclipse.run">
      <command commandId="org.chiral.eclipse.run"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.chiral.eclipse.toggleNature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Views, the perspective and the wizard -->
  <extension point="org.eclipse.ui.views">
    <category id="org.chiral.eclipse.views" name="Chiral"/>
    <view id="org.chiral.eclipse.compare" name="Compare" icon="icons/compare.svg" category="org.chiral.eclipse.views"
          class="org.chiral.eclipse.internal.views.CompareView"/>
    <view id="org.chiral.eclipse.derivation" name="Derivation" icon="icons/derivation.svg" category="org.chiral.eclipse.views"
          class="org.chiral.eclipse.internal.views.DerivationView"/>
    <view id="org.chiral.eclipse.run" name="Run" icon="icons/run.svg" category="org.chiral.eclipse.views"
          class="org.chiral.eclipse.internal.views.RunView"/>
    <view id="org.chiral.eclipse.references" name="References" icon="icons/definition.svg" category="org.chiral.eclipse.views"
          class="org.chiral.eclipse.internal.views.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.chiral.eclipse.perspective" name="Chiral" icon="icons/program.svg" class="org.chiral.eclipse.internal.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.chiral.eclipse.wizards" name="Chiral"/>
    <wizard id="org.chiral.eclipse.newFile" name="Chiral File" icon="icons/program.svg" category="org.chiral.eclipse.wizards"
            class="org.chiral.eclipse.internal.workbench.NewFileWizard">
      <description>Create a program in the λ-calculus, the linear λ-calculus or System L, or an embedding.</description>
    </wizard>
  </extension>

  <!-- Colours; css/dark.css has those of the dark theme -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.chiral.eclipse.colors" label="Chiral"/>
    <colorDefinition id="org.chiral.eclipse.keyword" label="Keyword" value="127,0,85" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.operator" label="Operator" value="90,90,120" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.type" label="Type" value="0,105,115" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.number" label="Number" value="150,75,0" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.member" label="Constructor or field" value="60,70,160" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.comment" label="Comment" value="85,120,95" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.input" label="Input of a judgement" value="190,30,30" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.output" label="Output of a judgement" value="25,70,200" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.accepted" label="Accepted" value="20,120,45" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.rejected" label="Rejected or missing" value="190,60,0" categoryId="org.chiral.eclipse.colors"/>
    <colorDefinition id="org.chiral.eclipse.linked" label="Translation of the selected term" value="255,241,190" categoryId="org.chiral.eclipse.colors"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- The workbench that `chiral ide` starts. Neither has any effect in another Eclipse. -->
  <extension point="org.eclipse.core.runtime.products" id="org.chiral.eclipse.workbench">
    <product name="Chiral" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Chiral"/>
      <property name="aboutText" value="Chiral, a workbench for canonical bidirectional typechecking."/>
      <property name="windowImages" value="icons/program.svg"/>
      <property name="preferenceCustomization" value="workbench.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.chiral.eclipse.internal.workbench.OpenOnStartup"/>
  </extension>
</plugin>
