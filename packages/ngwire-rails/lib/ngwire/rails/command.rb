# frozen_string_literal: true

require 'digest'
require 'open3'
require 'tmpdir'

module Ngwire
  module Rails
    # Runs the ngwire command that the gem holds.
    module Command
      FOLDER = File.expand_path('../../../libexec', __dir__)
      NATIVE = File.join(FOLDER, Gem.win_platform? ? 'ngwire.exe' : 'ngwire')

      # The text goes back into Sprockets, whatever ngwire.json asks for.
      FIXED_FLAGS = %w[--write --sourcemap=false --sourcemap-file=false].freeze

      class << self
        # @return [String] what tells this build of the command from any other
        def version
          @version ||= Dir.children(FOLDER).sort.each_with_object(Digest::SHA256.new) { |name, sum| sum.file(File.join(FOLDER, name)) }.to_s
        end

        # Rewrites the sources as one project.
        #
        # @param name [String] annotate or classify
        # @param sources [Array<Array(String, String)>] each source's name in messages, and its text
        # @return [Array<String>] the new texts
        # @raise [Error]
        def rewrite(name, sources, extension:, options:, root:)
          return [] if sources.empty?

          Dir.mktmpdir('ngwire') do |folder|
            files = sources.each_index.map { |index| File.join(folder, format('%05d%s', index, extension)) }
            files.zip(sources) { |file, (_, text)| File.binwrite(file, text) }
            printed, status = run([name, folder, *flags(options), *FIXED_FLAGS], root)
            printed = printed.gsub(/^.*#{Regexp.escape(File.basename(folder))}.(\d+)\.\w+/) { sources[Regexp.last_match(1).to_i].first }
            raise Error, "ngwire #{name} failed:\n#{printed}" unless status.success?

            warn printed unless printed.empty?
            files.map { |file| File.binread(file).force_encoding(Encoding::UTF_8) }
          end
        end

        private

        def run(arguments, root)
          command = File.exist?(NATIVE) ? [NATIVE] : ['dotnet', File.join(FOLDER, 'ngwire.dll')]
          printed, status = Open3.capture2e(*command, *arguments, chdir: root)
          [printed.force_encoding(Encoding::UTF_8).scrub, status]
        rescue SystemCallError => e
          advice = File.exist?(NATIVE) ? 'Install the gem for this platform.' : 'This build of the gem needs the .NET 10 runtime.'
          raise Error, "Cannot start ngwire: #{e.message}. #{advice}"
        end

        # { single_quotes: true, enable: %w[a b] } gives --single-quotes=true --enable=a --enable=b
        def flags(options)
          options.flat_map do |key, values|
            flag = "--#{key.to_s.tr('_', '-')}"
            texts = Array(values).map { |value| value.is_a?(Regexp) ? value.source : value.to_s }
            # After an equals sign, an empty value would count as missing.
            texts.flat_map { |text| text.empty? ? [flag, text] : "#{flag}=#{text}" }
          end
        end
      end
    end
  end
end
