@echo off
rem Starts Chiral from the folder that holds bin\ and lib\. It needs Java 17 or later, and nothing else.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME where /q java || goto missing
if defined JAVA_HOME if not exist "%JAVA%" goto missing

rem Only these commands run long enough for the optimising compiler.
set "COMPILER=-XX:TieredStopAtLevel=1"
for %%c in (run translate verify census lsp) do if "%~1"=="%%c" set "COMPILER="

"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 %COMPILER% -XX:-UsePerfData -Xlog:disable -Dfile.encoding=UTF-8 ^
  "-Dchiral.home=%~dp0.." %CHIRAL_OPTS% -cp "%~dp0..\lib\chiral.jar" org.chiral.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo chiral: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b 2
