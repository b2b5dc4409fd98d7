@echo off
rem Runs psishop from its unpacked zip: with the zip's own runtime, or else with JAVA_HOME, or else with java on PATH.
rem A path may hold spaces, brackets, ampersands or exclamation marks. So each one is quoted, none is
rem expanded inside a bracketed block, and delayed expansion is off.
setlocal EnableExtensions DisableDelayedExpansion

set "PSISHOP_JAR=%~dp0lib\psishop.jar"
if not exist "%PSISHOP_JAR%" goto notUnpacked

set "PSISHOP_JAVA=%~dp0runtime\bin\java.exe"
if exist "%PSISHOP_JAVA%" goto run
if defined JAVA_HOME goto fromJavaHome

set "PSISHOP_JAVA="
for %%J in (java.exe) do set "PSISHOP_JAVA=%%~$PATH:J"
if not defined PSISHOP_JAVA goto noJava
goto checkVersion

:fromJavaHome
rem Some people put quotes in the value.
set "PSISHOP_JAVA=%JAVA_HOME:"=%"
set "PSISHOP_JAVA=%PSISHOP_JAVA%\bin\java.exe"
if not exist "%PSISHOP_JAVA%" goto wrongJavaHome

:checkVersion
rem This loads the main class without running it, which no Java before 17 can do.
"%PSISHOP_JAVA%" --dry-run -cp "%PSISHOP_JAR%" org.psishop.cli.Main >nul 2>&1
if errorlevel 1 goto oldJava

:run
rem A search makes only short-lived garbage, so a small young generation keeps the process small.
rem The optimizing compiler inlines less and takes only the hottest code. Left alone, it takes half of a short command's time.
"%PSISHOP_JAVA%" -XX:+UseSerialGC -Xms128m -Xmn64m -XX:FreqInlineSize=100 -XX:MaxInlineLevel=6 -XX:InlineSmallCode=700 -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 %JAVA_OPTS% -cp "%PSISHOP_JAR%" org.psishop.cli.Main %*
exit /b %ERRORLEVEL%

:notUnpacked
>&2 echo psishop: "%PSISHOP_JAR%" is missing. Unpack the whole zip first, with Extract All.
exit /b 1

:noJava
>&2 echo psishop: Java is missing. Install Java 17 or later, and put it on PATH or in JAVA_HOME.
exit /b 1

:wrongJavaHome
>&2 echo psishop: Java is missing from JAVA_HOME: there is no "%PSISHOP_JAVA%". Point JAVA_HOME at Java 17 or later.
exit /b 1

:oldJava
>&2 echo psishop: "%PSISHOP_JAVA%" is too old, or does not start. Install Java 17 or later, and put it on PATH or in JAVA_HOME.
"%PSISHOP_JAVA%" -version
exit /b 1
