// Keep lit-html's version in package.json the same as in app/pom.xml.
export * from 'lit-html';
