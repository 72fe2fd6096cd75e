# frozen_string_literal: true

module Ngwire
  module Rails
    # Turns the classes of a CoffeeScript asset into registrations, before it is compiled.
    class Classifier
      def self.install(environment, settings)
        if Sprockets::VERSION.start_with?('3.')
          # Here a preprocessor would run before ERB, so the compiler itself is wrapped.
          compiler = Sprockets::ProcessorUtils.compose_processors(environment.engines['.coffee'], new(settings))
          environment.register_engine('.coffee', compiler, mime_type: 'application/javascript', silence_deprecation: true)
        else
          environment.register_preprocessor('text/coffeescript', new(settings))
        end
      end

      def initialize(settings)
        @settings = settings
      end

      def cache_key
        "ngwire classify #{@settings.cache_key}"
      end

      # @param input [Hash] what Sprockets gives a processor
      # @return [Hash, nil]
      def call(input)
        return unless @settings.cover?(input[:filename]) && input[:data].include?('extends')

        options = @settings.classify == true ? {} : @settings.classify
        source = input.values_at(:filename, :data)
        result = Command.rewrite('classify', [source], extension: '.coffee', options: options, root: @settings.root).first
        result.map ? { data: result.text, map: SourceMaps.of_asset(result.map, input) } : { data: result.text }
      end
    end
  end
end
