<?xml version="1.0" encoding="UTF-8"?>
<!-- Calls npm, if this machine has Node 20 or later. -->
<project name="vscode" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <condition property="npm" value="npm.cmd" else="npm">
    <os family="windows"/>
  </condition>

  <macrodef name="npm">
    <attribute name="line"/>
    <sequential>
      <exec executable="${npm}" dir="${basedir}" failonerror="true">
        <arg line="@{line}"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="find-node">
    <property environment="env"/>
    <available property="has.npm" file="${npm}" type="file" filepath="${env.PATH}:${env.Path}"/>
    <exec if:set="has.npm" executable="node" outputproperty="node.version" failifexecutionfails="false">
      <arg value="--version"/>
    </exec>
    <condition property="has.node">
      <matches string="${node.version}" pattern="^v[2-9]\d\."/>
    </condition>
    <fail if="${vscode.required}" unless="has.node" message="The VS Code extension is required, but there is no Node 20 or later."/>
    <echo unless:set="has.node" message="The VS Code extension and its test are skipped: there is no Node 20 or later."/>
  </target>

  <target name="package" depends="find-node" if="has.node">
    <npm line="ci --prefer-offline"/>
    <npm line="run package"/>
  </target>

  <target name="test" depends="find-node" if="has.node" unless="${skipTests}">
    <npm line="test"/>
  </target>
</project>
