// Both projects copy their programs in the same way.
binding.pages = ['docs/first-3d.md', 'docs/glsl.md', 'docs/opengl.md']
evaluate(new File(checkout, 'integration/src/it/consumer/copy-examples.groovy'))
