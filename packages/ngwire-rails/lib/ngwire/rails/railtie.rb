# frozen_string_literal: true

module Ngwire
  module Rails
    # Offers config.ngwire, and installs ngwire into the app's asset pipeline.
    class Railtie < ::Rails::Railtie
      # Under ngannotate-rails's name too, so that an app's settings carry over. Apps append to the lists.
      config.ngwire = config.ng_annotate = ActiveSupport::OrderedOptions.new.update(
        process: true, paths: Settings::PATHS.dup, ignore_paths: Settings::IGNORE_PATHS.dup, options: {}, classify: false
      )

      initializer 'ngwire.install', group: :all do |app|
        raise Error, 'ngwire-rails needs the sprockets-rails gem.' unless defined?(::Sprockets::Railtie)

        app.config.assets.configure do |environment|
          Ngwire::Rails.install(environment, debug: app.config.assets.debug, **app.config.ngwire)
        end
      end
    end
  end
end
