@echo off
rem Starts Refluo. JAVA_HOME chooses the Java, and REFLUO_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
rem Otherwise a java.exe or java.bat beside a model would be started.
set "NoDefaultCurrentDirectoryInExePath=1"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=60 %REFLUO_JAVA_OPTS% "-Drefluo.home=%~dp0." -jar "%~dp0lib\refluo.jar" %*
exit /b %ERRORLEVEL%
