/** Manifests as projects write them: `[name, what it shows, text]`, with `§` wherever the version is. */
export const SAMPLES = [
  [
    'Chart.yaml',
    'dependencies and appVersion',
    `# Café chart
apiVersion: v2
dependencies:
  - name: redis
    version: 9.9.9
description: |
  version: 9.9.9
version: § # the chart
appVersion: "9.9.9"
`,
  ],
  ['Chart.yaml', 'a document mark and quotes', `---\nname: a\nversion: '§'\n`],
  ['Chart.yaml', 'an anchor', `appVersion: &app "§"\nversion: *app\n`],
  [
    'Makefile',
    'neighbours, recipes and macros',
    `# VERSION = 9.9.9 (café)
GO_VERSION := 9.9.9
define HELP
VERSION = 9.9.9
endef
export VERSION ?= §  # ours
ifdef DEV
  VERSION := $(VERSION)-dev
endif
build: deps
\tVERSION=9.9.9 ./build.sh \\
  VERSION=9.9.9
`,
  ],
  ['Makefile', 'a variable and quotes', `RELEASE = "§"\nVERSION := \${RELEASE}\n`],
  [
    'configure.ac',
    'a call over several lines',
    `dnl AC_INIT([old], [9.9.9]) café
# AC_INIT([old], [9.9.9])
AC_PREREQ([2.69])
AC_INIT([Frob, the tool (GNU)], dnl the name
        [§],
        [https://example.com/#bugs])
`,
  ],
  ['configure.ac', 'no quotes', `AC_INIT(frob, §)\n`],
  ['configure.ac', 'a macro', `m4_define([frob_version], [§])\nAC_INIT([frob], [frob_version])\n`],
  [
    'CMakeLists.txt',
    'comments and cmake_minimum_required',
    `cmake_minimum_required(VERSION 3.20)
#[[ café
project(old VERSION 9.9.9)
]]
message("project(a VERSION 9.9.9) \\" (")
PROJECT (frob # VERSION 9.9.9
  DESCRIPTION "A (small) tool"
  VERSION §
  LANGUAGES CXX)
set_target_properties(frob PROPERTIES VERSION 9.9.9)
`,
  ],
  ['CMakeLists.txt', 'a variable', `set(FROB_VERSION "§" CACHE STRING "")\nproject(frob VERSION \${FROB_VERSION})\n`],
  [
    'setup.py',
    'a docstring and nested calls',
    `"""Café. It's setup(version="9.9.9")."""
import setuptools
check(version="9.9.9")
setuptools.setup(
    name="frob",  # version="9.9.9"
    options=dict(version="9.9.9"),
    python_version="9.9.9",
    version = '§',
)
`,
  ],
  [
    'setup.py',
    'a variable',
    `VERSION: str = u"§"\n\nif __name__ == "__main__":\n    setup(name="a", version=VERSION)\n`,
  ],
  ['setup.py', 'unpacked arguments', `args = dict(\n  name="a",\n  version="§")\nsetup(**args)\n`],
  [
    'pom.xml',
    'a parent, dependencies and comments',
    `<?xml version="1.0"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <!-- <version>9.9.9</version> -->
  <name>Café &copy; 🚀</name>
  <parent><groupId>org.boot</groupId><artifactId>parent</artifactId><version>9.9.9</version></parent>
  <dependencies><dependency><artifactId>b</artifactId><version>9.9.9</version></dependency></dependencies>
  <artifactId>a</artifactId>
  <version>
    § <!-- ours -->
  </version>
</project>`,
  ],
  [
    'pom.xml',
    'revision',
    `<project><version>\${revision}</version><properties><revision>§</revision></properties></project>\n`,
  ],
  ['pom.xml', 'CDATA', `\n<?xml version="1.0"?>\n<project><version><![CDATA[§]]></version></project>\n`],
  [
    'package.json',
    'nested versions',
    `{\n\t"author": "Café",\n\t"scripts": {"version": "9.9.9"},\n\t"version" : "§",\n\t"engines": {"version": "9"}\n}\n`,
  ],
  [
    'build.gradle',
    'plugins and neighbours',
    `buildscript {
  ext.kotlin_version = '9.9.9' // Café's
}
plugins {
  id 'org.boot' version '9.9.9'
  id('other')
    version '9.9.9'
}
/*
version = '9.9.9'
*/
jar { exclude '**/*.tmp' }
group 'com.acme'
version '§'
publishing { publications { main(MavenPublication) { version = '9.9.9' } } }
`,
  ],
  ['build.gradle', 'ext and allprojects', `ext {\n  ours = '§'\n}\nallprojects {\n  version = "$ours"\n}\n`],
  ['build.gradle', 'Android', `android {\n  defaultConfig {\n    versionCode 7\n    versionName "§"\n  }\n}\n`],
  [
    'build.gradle.kts',
    'the Kotlin DSL',
    `plugins { kotlin("jvm") version "9.9.9" }\nval ktorVersion = "9.9.9"\ngroup = "café"; version = "§"\nrepositories { mavenCentral() }\n`,
  ],
  ['build.gradle.kts', 'a typed variable', `val ours: String = "§"\nproject.version = ours\n`],
  [
    'gradle.properties',
    'neighbours and continuations',
    `# version=9.9.9 café \\\nkotlin_version=9.9.9\nargs=-Xmx1g \\\n  version=9.9.9\nversion = §\nversion.code=7\n`,
  ],
  ['gradle.properties', 'an Android library', `VERSION_NAME:§`],
  [
    'pyproject.toml',
    'other tables',
    `[tool.other]\nversion = "9.9.9"\n\n[project]\nreadme = """Café\nversion = "9.9.9"\n"""\nversion = '§' # ours\n`,
  ],
  ['pyproject.toml', 'Poetry', `[project]\ndynamic = ["version"]\n[tool.poetry]\nversion = "§"\n`],
  [
    'Cargo.toml',
    'dependencies first',
    `[dependencies.serde]\nversion = "9.9.9"\n\n[package] # café\nname = "a"\nrust-version = "1.70"\nversion = "§"\n`,
  ],
  [
    'Cargo.toml',
    'a root package that inherits',
    `[package]\nname = "a"\nversion.workspace = true\n[workspace.package]\nversion = "§"\n`,
  ],
  [
    'setup.cfg',
    'other sections and long values',
    `[bumpversion]\nversion = 9.9.9\n\n[metadata]\n; café\ndescription =\n    version = 9.9.9\nversion = §\n`,
  ],
  ['setup.cfg', 'quotes', `[metadata]\nversion: "§"  # ours\n`],
  [
    'App.csproj',
    'references and conditions',
    `<Project Sdk="Microsoft.NET.Sdk">
  <ItemGroup><PackageReference Include="Café"><Version>9.9.9</Version></PackageReference></ItemGroup>
  <PropertyGroup><LangVersion>9.0</LangVersion></PropertyGroup>
  <PropertyGroup><Version>§</Version></PropertyGroup>
  <PropertyGroup Condition="'$(Configuration)' == 'Debug'"><Version>9.9.9</Version></PropertyGroup>
</Project>
`,
  ],
  [
    'Directory.Build.props',
    'a default prefix',
    `<Project><PropertyGroup><VersionPrefix Condition=" '$(VersionPrefix)' == '' ">§</VersionPrefix></PropertyGroup></Project>`,
  ],
  ['pubspec.yaml', 'dependencies', `name: café\ndependencies:\n  http:\n    version: ^9.9.9\nversion: §\n`],
  [
    'build.sbt',
    'scopes',
    `// version := "9.9.9" café\nscalaVersion := "9.9.9"\nThisBuild / version := "§"\nDocker / version := "9.9.9"\n`,
  ],
  [
    'build.sbt',
    'project settings',
    `val ours = "§"\nlazy val root = (project in file("."))\n  .settings(\n    version := ours,\n    name := "a"\n  )\n`,
  ],
  ['version.sbt', 'the older syntax', `version in ThisBuild := "§"\n`],
  ['VERSION', 'comments', `# Café\n\n  § # ours\n9.9.9\n`],
  ['version.txt', 'no line end', `§`],
]

export const fill = (text, version) => text.replaceAll('§', version)
