// Copies each whole program out of the pages, and what its "// prints" comments promise into expected/NAME.
def expected = new File(basedir, 'expected')
expected.mkdirs()
new File(basedir, 'src/main/java/example').mkdirs()
for (page in binding.variables.pages ?: ['README.md', 'docs/embedding.md']) {
    def blocks = (new File(checkout, page).getText('UTF-8') =~ /(?ms)^```java\R(.*?)^```/).collect { it[1] }
    def programs = blocks.findAll { it.contains('static void main') }
    assert programs: "$page has no program"
    for (program in programs) {
        def name = (program =~ /(?m)^public (?:final )?class (\w+)/)[0][1]
        def lines = (program =~ /\/\/ prints (.*)/).collect { it[1] }
        assert lines: "$name in $page does not say what it prints"
        // A named module has no unnamed package.
        new File(basedir, "src/main/java/example/${name}.java").setText('package example;\n' + program, 'UTF-8')
        new File(expected, name).setText(lines.join('\n'), 'UTF-8')
    }
}
true
