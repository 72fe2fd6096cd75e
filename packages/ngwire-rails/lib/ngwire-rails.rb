# frozen_string_literal: true

require 'sprockets'
require_relative 'ngwire/rails/annotator'
require_relative 'ngwire/rails/classifier'
require_relative 'ngwire/rails/command'
require_relative 'ngwire/rails/settings'
require_relative 'ngwire/rails/source_maps'

module Ngwire
  # ngwire for Sprockets. In a Rails app it installs itself.
  module Rails
    # A fault in an asset or in the options. The message is the command's own.
    class Error < Sprockets::Error; end

    private_constant :Annotator, :Classifier, :Command, :Settings, :SourceMaps

    # Adds ngwire to a Sprockets environment, ahead of its minifier.
    #
    # @param environment [Sprockets::Environment]
    # @param settings [Hash{Symbol => Object}] process, paths, ignore_paths, options, classify and debug
    # @return [void]
    def self.install(environment, **settings)
      settings = Settings.new(environment.root, **settings)
      Classifier.install(environment, settings) if settings.classify
      Annotator.install(environment, settings) if settings.process
    end
  end
end

require_relative 'ngwire/rails/railtie' if defined?(Rails::Railtie)
