# frozen_string_literal: true

module Ngwire
  module Rails
    # Annotates a bundle's files as one project, so that a function may be defined in one file and registered in another.
    class Annotator
      TYPE = 'application/javascript'

      # A file's text, and the byte at which it starts in the bundle.
      Part = Struct.new(:filename, :text, :start)

      def self.install(environment, settings)
        annotator = new(settings)

        # Processors run in the order of registration, and are listed last first. Ours goes right after the one that concatenates.
        later = environment.bundle_processors[TYPE].take_while { |processor| processor != Sprockets::Bundle }
        later.each { |processor| environment.unregister_bundle_processor(TYPE, processor) }
        [annotator, *later.reverse].each { |processor| environment.register_bundle_processor(TYPE, processor) }

        # In debug mode Sprockets 3 serves each file on its own, and makes no bundle.
        environment.register_postprocessor(TYPE, annotator) if settings.debug && Sprockets::VERSION.start_with?('3.')
      end

      def initialize(settings)
        @settings = settings
      end

      def cache_key
        "ngwire annotate #{@settings.cache_key}"
      end

      # @param input [Hash] what Sprockets gives a processor
      # @return [Hash]
      def call(input)
        bundle = input[:data].b
        parts = parts_of(input, bundle).select { |part| @settings.cover?(part.filename) }
        sources = parts.map { |part| [name_of(part), part.text] }
        results = Command.rewrite('annotate', sources, extension: '.js', options: @settings.options, root: @settings.root)
        changed = parts.zip(results).reject { |part, result| part.text == result.text.b }
        metadata = moved_map(input[:metadata][:map], bundle, changed)
        changed.reverse_each { |part, result| bundle[part.start, part.text.bytesize] = result.text.b }
        { data: bundle.force_encoding(Encoding::UTF_8), **metadata }
      end

      private

      def moved_map(map, bundle, changed)
        return {} unless SourceMaps::USED && map && changed.any?

        line = 1
        position = 0
        changes = changed.map do |part, result|
          line += bundle[position...part.start].count("\n")
          position = part.start
          SourceMaps::Change.new(line, part.text.count("\n") + 1, result.text.b.count("\n") + 1, SourceMaps.mappings_of(result.map))
        end
        { map: SourceMaps.after_changes(map, changes) }
      end

      # Compiling and directives move lines, and a message must not pass the new numbers off as the file's own.
      def name_of(part)
        File.binread(part.filename).rstrip == part.text.rstrip ? part.filename : "#{part.filename} (compiled)"
      end

      # A single file, and a bundle that another processor has rewritten, is one part.
      def parts_of(input, bundle)
        whole = [Part.new(input[:filename], bundle.dup, 0)]
        position = 0
        input[:metadata][:included]&.map do |uri|
          asset = input[:environment].load(uri)

          # Sprockets may put a semicolon before the last line end.
          text = asset.source.b.rstrip
          start = bundle.index(text, position) or return whole
          position = start + text.bytesize
          Part.new(asset.filename, text, start)
        end || whole
      end
    end
  end
end
