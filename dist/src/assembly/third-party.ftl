<#-- The licences that psishop may ship. Of a library that offers a choice, it takes the first. -->
<#assign accepted = ["Apache-2.0", "MIT", "BSD-2-Clause", "BSD-3-Clause", "EPL-2.0", "EPL-1.0", "MPL-1.1"]>
<#function chosen library offered>
  <#list accepted as licence>
    <#if offered?seq_contains(licence)><#return licence></#if>
  </#list>
  <#stop "${library.id} has no accepted licence, only: ${offered?join('; ')}. If that is another name for an accepted one, add it to licenseMerges in dist/pom.xml.">
</#function>
Libraries in lib/psishop.jar
============================

Each is listed with the licence under which psishop uses it. Where a library offers a choice,
that is the one chosen. None is modified. The texts are beside this file:

  LICENCE.txt, such as Apache-2.0.txt    The full text of a licence that many libraries share
  ARTIFACT/, such as poi/                The licence and NOTICE files that come with a library
  GROUP.txt, such as org.djutils.txt     Terms and notices that a library's own files leave out

The source code of the libraries under the MPL or the EPL is available under those licences:

  juniversalchardet      https://github.com/albfernandez/juniversalchardet
  Logback                https://github.com/qos-ch/logback
  Jakarta Annotations    https://github.com/jakartaee/common-annotations-api

The ECharts script embeds ZRender, tslib and parts of d3. See echarts/ and org.webjars.npm.txt.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.groupId}:${library.artifactId}:${library.version}  ${chosen(library, entry.getValue())}
    ${library.name}<#if library.url??>, ${library.url}</#if>
</#list>
