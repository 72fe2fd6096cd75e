# frozen_string_literal: true

module Ngwire
  module Rails
    # Keeps the source maps of Sprockets 4 in step with ngwire's edits. A position is [line from 1, column from 0].
    module SourceMaps
      USED = !Sprockets::VERSION.start_with?('3.')

      # A rewritten file in a bundle. Its mappings lead from its new text to its old one.
      Change = Struct.new(:first_line, :old_line_count, :new_line_count, :mappings)

      class << self
        # @return [Array<Hash>] each with a :generated and an :original position
        def mappings_of(map)
          Sprockets::SourceMapUtils.decode_source_map(map)[:mappings]
        end

        # @return [Hash] the command's map of one asset, led through the map that the asset had before
        def of_asset(map, input)
          own = Sprockets::SourceMapUtils.format_source_map(map.merge('sources' => [input[:filename]]), input)
          Sprockets::SourceMapUtils.combine_source_maps(input[:metadata][:map], own)
        end

        # @param changes [Array<Change>] in the bundle's order
        # @return [Hash] the bundle's map after the changes
        def after_changes(map, changes)
          decoded = Sprockets::SourceMapUtils.decode_source_map(map)
          Sprockets::SourceMapUtils.encode_source_map(decoded.merge(mappings: move(decoded[:mappings], changes)))
        end

        private

        def move(mappings, changes)
          rest = mappings.dup
          added_lines = 0
          moved = changes.flat_map do |change|
            before = take_until(rest, change.first_line).map { |mapping| lower(mapping, added_lines) }
            inside = rewrite(take_until(rest, change.first_line + change.old_line_count), change).map { |each| lower(each, added_lines) }
            added_lines += change.new_line_count - change.old_line_count
            before + inside
          end
          moved + rest.map { |mapping| lower(mapping, added_lines) }
        end

        def take_until(mappings, line)
          mappings.shift(mappings.index { |mapping| mapping[:generated][0] >= line } || mappings.size)
        end

        def lower(mapping, lines)
          line, column = mapping[:generated]
          mapping.merge(generated: [line + lines, column])
        end

        # The command maps every word, and Sprockets often only each line, so a run of words with one origin gives one mapping.
        def rewrite(old_mappings, change)
          offset = change.first_line - 1
          previous = nil
          change.mappings.filter_map do |step|
            line, column = step[:generated]
            origin = Sprockets::SourceMapUtils.bsearch_mappings(old_mappings, [step[:original][0] + offset, step[:original][1]])
            next if origin.nil? || previous == [line, origin]

            previous = [line, origin]
            origin.merge(generated: [line + offset, column])
          end
        end
      end
    end
  end
end
