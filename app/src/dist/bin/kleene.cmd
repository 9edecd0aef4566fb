@echo off
rem Starts kleene from the jars in ..\lib. JAVA_HOME picks the JVM and JAVA_OPTS is passed to it.
setlocal
set "KLEENE_JAVA=java"
if defined JAVA_HOME set "KLEENE_JAVA=%JAVA_HOME%\bin\java"
"%KLEENE_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\kleene.jar" %*
exit /b %ERRORLEVEL%
