// Both projects copy their programs in the same way.
binding.pages = ['docs/glsl.md', 'docs/opengl.md']
evaluate(new File(checkout, 'integration/src/it/consumer/copy-examples.groovy'))
