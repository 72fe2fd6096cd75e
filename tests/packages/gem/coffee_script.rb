# frozen_string_literal: true

# Debian has no coffee-script gem, which Sprockets loads to compile. This gives its two calls, on the real compiler from npm.
require 'open3'

module CoffeeScript
  module Source
    def self.version = '1.12.7'
  end

  def self.compile(source)
    script, status = Open3.capture2('node', ENV.fetch('COFFEE'), '--stdio', '--compile', stdin_data: source)
    status.success? ? script : raise('CoffeeScript did not compile.')
  end
end
