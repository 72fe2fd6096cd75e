# frozen_string_literal: true

require 'pathname'

module Ngwire
  module Rails
    # What the app asked for.
    class Settings
      PATHS = [//].freeze
      IGNORE_PATHS = ['/vendor/', '/node_modules/', '/bower_components/', /\.min\.js\z/].freeze

      attr_reader :root, :process, :options, :classify, :debug

      def initialize(root, process: true, paths: PATHS, ignore_paths: IGNORE_PATHS, options: {}, classify: false, debug: false)
        @root = root
        @process = process
        @paths = Array(paths)
        @ignore_paths = Array(ignore_paths)
        @options = options
        @classify = classify
        @debug = debug
      end

      # @param filename [String] an absolute path
      # @return [Boolean]
      def cover?(filename)
        @paths.any? { |pattern| match?(pattern, filename) } && @ignore_paths.none? { |pattern| match?(pattern, filename) }
      end

      # @return [String] what differs whenever the same asset could give another result
      def cache_key
        patterns = [@paths, @ignore_paths].map { |list| list.map { |pattern| pattern.is_a?(Proc) ? source_of(pattern) : pattern } }
        files = Pathname(root).ascend.map { |folder| folder / 'ngwire.json' } << (Pathname(root) / 'ng-annotate-config.json')
        [Command.version, patterns, options, classify, files.select(&:file?).map(&:binread)].inspect
      end

      private

      # The folders above the app do not count, or an app in /srv/vendor/shop would be ignored whole.
      def match?(pattern, filename)
        case pattern
        when Proc then pattern.call(filename)
        when Regexp then pattern.match?(filename)
        else filename.delete_prefix(root).include?(pattern.to_s) || (pattern.to_s.start_with?(root) && filename.start_with?(pattern.to_s))
        end
      end

      def source_of(callback)
        file, = callback.source_location
        File.binread(file) if file && File.file?(file)
      end
    end
  end
end
