<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns each installation that Tycho laid out into target/dist/PLATFORM/refluo, and packs it for a release. -->
<project name="assemble" default="assemble" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <pathconvert property="products"><dirset dir="${project.build.directory}/products" includes="*"/></pathconvert>
  <property name="dist" location="${project.build.directory}/dist"/>

  <target name="assemble">
    <delete dir="${dist}"/>
    <platform name="linux-x86_64" from="linux/gtk/x86_64" jna="linux-x86-64"/>
    <platform name="linux-aarch64" from="linux/gtk/aarch64" jna="linux-aarch64"/>
    <platform name="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" jna="darwin-aarch64"/>
    <platform name="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" jna="darwin-x86-64"/>
    <platform name="windows-x86_64" from="win32/win32/x86_64" jna="win32-x86-64" windows="true"/>
    <delete dir="${products}"/>
  </target>

  <macrodef name="platform">
    <attribute name="name"/>
    <attribute name="from"/>
    <attribute name="jna"/>
    <attribute name="windows" default="false"/>
    <sequential>
      <available property="built.@{name}" file="${products}/@{from}/plugins"/>
      <antcall target="installation" if:set="built.@{name}">
        <param name="name" value="@{name}"/>
        <param name="from" value="${products}/@{from}"/>
        <param name="home" value="${dist}/@{name}/refluo"/>
        <param name="jna" value="@{jna}"/>
        <param name="windows" value="@{windows}"/>
      </antcall>
    </sequential>
  </macrodef>

  <target name="installation" depends="workbench,own-natives-only,command-line,documents,licences,archive"/>

  <target name="workbench">
    <move todir="${home}">
      <fileset dir="${from}" includes="plugins/**,features/**,configuration/config.ini,configuration/*simpleconfigurator/**"/>
    </move>
  </target>

  <!-- JNA's bundle carries a native library for every platform. -->
  <target name="own-natives-only">
    <pathconvert property="jna.jar"><fileset dir="${home}/plugins" includes="com.sun.jna_*.jar"/></pathconvert>
    <zip destfile="${jna.jar}.slim">
      <zipfileset src="${jna.jar}" excludes="**/*jnidispatch*"/>
      <zipfileset src="${jna.jar}" includes="com/sun/jna/${jna}/*"/>
    </zip>
    <move file="${jna.jar}.slim" tofile="${jna.jar}"/>
  </target>

  <!-- One unsigned jar: Java checks no signatures in it, and can keep its classes in a class-data archive. -->
  <target name="command-line">
    <fileset id="bundles" dir="${home}/plugins" excludes="org.refluo.ui*,org.refluo.design_*,*.jna.platform_*">
      <include name="org.refluo.*.jar"/>
      <include name="com.carrotsearch.*.jar"/>
      <include name="com.fasterxml.*.jar"/>
      <include name="com.github.rzymek.*.jar"/>
      <include name="com.google.*.jar"/>
      <include name="com.graphhopper.*.jar"/>
      <include name="com.sun.jna_*.jar"/>
      <include name="jakarta.inject.*.jar"/>
      <include name="org.antlr.*.jar"/>
      <include name="org.aopalliance_*.jar"/>
      <include name="org.apache.commons.*.jar"/>
      <include name="org.apache.log4j_*.jar"/>
      <include name="org.codehaus.*.jar"/>
      <include name="org.dhatim.*.jar"/>
      <include name="org.eclipse.elk.*.jar"/>
      <include name="org.eclipse.emf.common_*.jar"/>
      <include name="org.eclipse.emf.ecore_*.jar"/>
      <include name="org.eclipse.emf.ecore.xmi_*.jar"/>
      <include name="org.eclipse.equinox.common_*.jar"/>
      <include name="org.eclipse.lsp4j*.jar"/>
      <include name="org.eclipse.xte*.jar"/>
      <include name="org.locationtech.*.jar"/>
      <include name="org.ojalgo_*.jar"/>
      <include name="org.openstreetmap.*.jar"/>
      <include name="picocli_*.jar"/>
      <include name="slf4j.*.jar"/>
      <include name="stax2-api_*.jar"/>
    </fileset>
    <unzip dest="${dist}/work" overwrite="false">
      <fileset refid="bundles"/>
      <patternset excludes="META-INF/*,META-INF/maven/**,META-INF/versions/**,plugin*,about*,module-info.class"/>
    </unzip>
    <!-- Each EMF bundle looks for its messages in a plugin.properties at the root of its jar. -->
    <concat destfile="${dist}/work/plugin.properties" fixlastline="yes" encoding="ISO-8859-1" outputencoding="ISO-8859-1">
      <restrict>
        <archives><zips><fileset dir="${home}/plugins" includes="org.eclipse.emf.*.jar"/></zips></archives>
        <name name="plugin.properties"/>
      </restrict>
    </concat>
    <jar destfile="${home}/lib/refluo.jar" basedir="${dist}/work" level="1">
      <manifest>
        <attribute name="Main-Class" value="org.refluo.cli.Main"/>
        <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
      </manifest>
    </jar>
    <delete dir="${dist}/work"/>
    <copy file="${basedir}/launchers/refluo" todir="${home}" unless:true="${windows}"/>
    <copy file="${basedir}/launchers/refluo.cmd" todir="${home}" if:true="${windows}"/>
    <chmod file="${home}/refluo" perm="755" unless:true="${windows}"/>
  </target>

  <target name="documents">
    <copy todir="${home}">
      <fileset dir="${refluo.root}" includes="README.md,CONTRIBUTING.md,NOTICES.md,docs/**,examples/**"/>
    </copy>
  </target>

  <target name="licences" if="${refluo.release}">
    <copy todir="${home}/licences" encoding="UTF-8">
      <fileset dir="${refluo.root}/target/licences"/>
      <regexpmapper from="([^/]+)/license[.]" to="\1.txt" handledirsep="true"/>
      <filterchain>
        <replaceregex pattern="[$][{]copyright.years.*" replace="the holder that NOTICES.md names"/>
        <replaceregex pattern="[$][{]organizationName[}]" replace="copyright holder"/>
      </filterchain>
    </copy>
  </target>

  <target name="archive" if="${refluo.release}">
    <property name="archive" location="${dist}/refluo-${unqualifiedVersion}-${name}"/>
    <zip destfile="${archive}.zip" basedir="${dist}/${name}" level="1" if:true="${windows}"/>
    <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix" unless:true="${windows}">
      <tarfileset dir="${dist}/${name}" excludes="refluo/refluo"/>
      <tarfileset dir="${dist}/${name}" includes="refluo/refluo" filemode="755"/>
    </tar>
  </target>
</project>
