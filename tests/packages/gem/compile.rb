# frozen_string_literal: true

# Prints application.js as plain Sprockets makes it. The argument is the JSON of ngwire's settings, or null to leave ngwire out.
require 'json'
require 'ngwire-rails'
require 'terser'
require 'terser/compressor'

environment = Sprockets::Environment.new(Dir.pwd)
environment.append_path('assets')
environment.cache = Sprockets::Cache::FileStore.new('cache')
environment.js_compressor = Terser::Compressor unless ENV['UNMINIFIED']

settings = JSON.parse(ARGV.fetch(0), symbolize_names: true)
Ngwire::Rails.install(environment, **settings) if settings
print environment[ARGV.fetch(1, 'application.js')].source
