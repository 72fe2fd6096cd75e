# frozen_string_literal: true

require 'digest'
require 'json'
require 'open3'
require 'tmpdir'

module Ngwire
  module Rails
    # Runs the ngwire command that the gem holds.
    module Command
      FOLDER = File.expand_path('../../../libexec', __dir__)
      NATIVE = File.join(FOLDER, Gem.win_platform? ? 'ngwire.exe' : 'ngwire')

      USE_PORTABLE = "Install the .NET 10 runtime, and choose the portable gem: gem 'ngwire-rails', force_ruby_platform: true"

      # The text goes back into Sprockets, whatever ngwire.json asks for.
      FIXED_FLAGS = %w[--write --sourcemap=false].freeze

      # The command would follow a source's own map comment and replace it, so it gets the word in a disguise of the same length.
      MAP_WORD = 'sourceMappingURL='
      DISGUISE = 'ngwireMappingURL='

      # A new text. Under Sprockets 4, also the parsed source map that leads from it to the old text, if the two differ.
      Result = Struct.new(:text, :map)

      class << self
        # @return [String] what tells this build of the command from any other
        def version
          @version ||= Dir.children(FOLDER).sort.each_with_object(Digest::SHA256.new) { |name, sum| sum.file(File.join(FOLDER, name)) }.to_s
        end

        # Rewrites the sources as one project.
        #
        # @param name [String] annotate or classify
        # @param sources [Array<Array(String, String)>] each source's name in messages, and its text
        # @return [Array<Result>]
        # @raise [Error]
        def rewrite(name, sources, extension:, options:, root:)
          return [] if sources.empty?

          Dir.mktmpdir('ngwire') do |folder|
            files = sources.each_index.map { |index| File.join(folder, format('%05d%s', index, extension)) }
            files.zip(sources) { |file, (_, text)| File.binwrite(file, text.b.gsub(MAP_WORD, DISGUISE)) }
            printed, status = run([name, folder, *flags(options), *FIXED_FLAGS, "--sourcemap-file=#{SourceMaps::USED}"], root)
            printed = printed.gsub(/^.*#{Regexp.escape(File.basename(folder))}.(\d+)\.\w+/) { sources[Regexp.last_match(1).to_i].first }
            raise Error, "ngwire #{name} failed:\n#{printed}" unless status.success?

            warn printed unless printed.empty?
            files.map { |file| result_in(file) }
          end
        end

        private

        def result_in(file)
          text = File.binread(file).sub(/\r?\n[^\n]*#{MAP_WORD}[^\n]*\n?\z/o, '').gsub(DISGUISE, MAP_WORD)
          map = JSON.parse(File.read("#{file}.map", encoding: Encoding::UTF_8)) if File.exist?("#{file}.map")
          Result.new(text.force_encoding(Encoding::UTF_8), map)
        end

        def run(arguments, root)
          command = File.exist?(NATIVE) ? [NATIVE] : ['dotnet', File.join(FOLDER, 'ngwire.dll')]
          printed, status = Open3.capture2e(*command, *arguments, chdir: root)
          printed = printed.force_encoding(Encoding::UTF_8).scrub
          wanted = printed[/version `GLIBC_([\d.]+)' not found/, 1] unless status.success?
          raise Error, "Cannot start ngwire: it needs glibc #{wanted}, and this system's is older. #{USE_PORTABLE}" if wanted

          [printed, status]
        rescue SystemCallError => e
          raise Error, "Cannot start ngwire: #{explain(e)}"
        end

        def explain(error)
          return "#{error.message}. This build of the gem needs the .NET 10 runtime." unless File.exist?(NATIVE)

          # The file is there, so what is missing is the loader that it names.
          lacks_glibc = error.is_a?(Errno::ENOENT) && RUBY_PLATFORM.include?('linux')
          "#{lacks_glibc ? 'it needs glibc, which systems such as Alpine lack' : error.message}. #{USE_PORTABLE}"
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
