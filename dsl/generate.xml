<?xml version="1.0" encoding="UTF-8"?>
<!--
  Runs MWE2 on the grammars and compiles what it writes, unless that is done and the grammars are unchanged.
  Generated code is compiled here, apart from the hand-written source, so that the gates do not apply to it.
-->
<project name="languages" default="compile">
  <property name="grammars" location="src/main/xtext"/>
  <property name="out" location="target/xtext"/>
  <property name="classes" location="target/classes"/>

  <checksum totalproperty="digest" todir="target/digests" forceoverwrite="true">
    <fileset dir="." includes="src/main/xtext/** generate.xml"/>
  </checksum>
  <property name="stamp" location="${out}/${digest}-${xtext.version}.done"/>
  <available property="generated" file="${stamp}"/>
  <condition property="compiled">
    <and>
      <isset property="generated"/>
      <available file="${classes}/org/chiral/dsl/Emb.xtextbin"/>
    </and>
  </condition>

  <!-- Puts each generated Guice module under the shared one, and takes out its bindings of ANTLR's lexer. -->
  <macrodef name="share">
    <attribute name="kind"/>
    <attribute name="parsers"/>
    <sequential>
      <replaceregexp encoding="UTF-8" match="class (Abstract(\w+)@{kind}Module) extends \w+ \{"
                     replace="class \1 extends org.chiral.dsl.internal.modules.Shared@{kind}Module {
                              public \1() { super(&quot;\2&quot;, @{parsers}.Internal\2Parser.tokenNames); }">
        <fileset dir="${out}/java" includes="**/Abstract*@{kind}Module.java"/>
      </replaceregexp>
      <replaceregexp encoding="UTF-8" flags="g" match="public .* (bind|configure)\w*Lexer\([^}]*\}" replace="">
        <fileset dir="${out}/java" includes="**/Abstract*@{kind}Module.java"/>
      </replaceregexp>
    </sequential>
  </macrodef>

  <target name="generate" unless="generated">
    <delete dir="${out}"/>
    <delete dir="${classes}"/>
    <!-- The compiler plug-in would delete the classes that it made last time, though a name may now be a generated one. -->
    <delete dir="target/maven-status"/>
    <mkdir dir="${out}/java"/>
    <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" fork="true" failonerror="true">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8"/>
      <classpath refid="maven.compile.classpath"/>
      <classpath location="${grammars}"/>
      <arg value="Generate"/>
      <arg value="--param"/>
      <arg value="out=${out}"/>
    </java>
    <fail message="The Xtext generator wrote no parser.">
      <condition>
        <not>
          <available file="${out}/java/org/chiral/dsl/parser/antlr/internal/InternalEmbParser.java"/>
        </not>
      </condition>
    </fail>
    <share kind="Runtime" parsers="org.chiral.dsl.parser.antlr.internal"/>
    <share kind="Ide" parsers="org.chiral.dsl.ide.contentassist.antlr.internal"/>
    <touch file="${stamp}"/>
  </target>

  <target name="compile" depends="generate" unless="compiled">
    <mkdir dir="${classes}"/>
    <javac srcdir="${out}/java:${out}/stubs" sourcepath="src/main/java" destdir="${classes}" release="17"
           encoding="UTF-8" debug="true" nowarn="true" includeantruntime="false" classpathref="maven.compile.classpath"
           excludes="**/*Lambda*Module.java **/Lambda*Setup*.java">
      <compilerarg line="-implicit:none -proc:none -XDstringConcat=inline"/>
    </javac>
    <copy todir="${classes}" flatten="false">
      <fileset dir="${out}/java" includes="**/*.xtextbin **/*.tokens" excludes="**/Lambda.xtextbin"/>
      <fileset dir="${out}" includes="model/*.ecore"/>
    </copy>
  </target>
</project>
