# frozen_string_literal: true

# scripts/pack builds this in a copy, to which it adds the licences, the README and the command, in libexec.
Gem::Specification.new do |spec|
  spec.name = 'ngwire-rails'
  spec.version = ENV.fetch('NGWIRE_VERSION')
  spec.platform = ENV.fetch('NGWIRE_GEM_PLATFORM')
  spec.summary = 'Annotates AngularJS code in Sprockets and Rails, before it is minified.'
  spec.description = 'Writes the dependency-injection annotations of an AngularJS app in the asset pipeline, so that it starts ' \
                     'minified and under strictDi. It holds the ngwire command, and needs no JavaScript runtime.'
  spec.authors = ['The ngwire authors']
  spec.license = 'MIT'
  spec.files = Dir['lib/**/*.rb', 'libexec/*', 'licences/*', 'LICENSE', 'README.md']
  spec.required_ruby_version = '>= 2.7'
  spec.requirements << 'The .NET 10 runtime' if spec.platform == Gem::Platform::RUBY
  spec.add_dependency 'sprockets', '>= 3.7', '< 5'
end
