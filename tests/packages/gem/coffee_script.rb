# frozen_string_literal: true

# Debian has no coffee-script gem, which Sprockets loads to compile. This gives its two calls, on the real compiler from npm.
require 'json'
require 'open3'

module CoffeeScript
  module Source
    def self.version = '1.12.7'
  end

  COMPILE = <<~JS
    const [source, options] = JSON.parse(require('fs').readFileSync(0, 'utf8'));
    console.log(JSON.stringify(require(process.env.COFFEE).compile(source, options)));
  JS

  # Sprockets 4 asks for a source map, and gets a hash instead of the script.
  def self.compile(source, options = {})
    result, status = Open3.capture2('node', '-e', COMPILE, stdin_data: JSON.generate([source, options]))
    status.success? ? JSON.parse(result) : raise('CoffeeScript did not compile.')
  end
end
