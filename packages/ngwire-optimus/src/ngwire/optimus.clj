(ns ngwire.optimus
  "An Optimus asset middleware that writes AngularJS's dependency-injection annotations."
  (:require [clojure.java.io :as io]
            [clojure.java.shell :as shell]
            [clojure.string :as str])
  (:import (java.io File IOException)
           (java.nio.file Files)
           (java.nio.file.attribute FileAttribute)))

;; The text goes back into Optimus, whatever ngwire.json asks for.
(def ^:private fixed-flags ["--add" "--write" "--sourcemap=false" "--sourcemap-file=false"])

(defn- script? [{:keys [path contents]}]
  (and (string? contents) (re-find #"(?i)\.[cm]?js$" path)))

(defn- copy-of
  "Where an asset lies while ngwire runs. It keeps its path, so that imports between assets resolve."
  ^File [^File folder {:keys [path]}]
  (let [file (.getCanonicalFile (io/file (str folder "/" path)))]
    (when-not (.startsWith (.toPath file) (.toPath folder))
      (throw (ex-info (str "The path of the asset " path " leads out of the site.") {:path path})))
    file))

(defn- config-flags [config ^File scratch]
  (cond
    (false? config) ["--config" (str (doto (io/file scratch "none.json") (spit "{}")))]
    config ["--config" (str config)]))

(defn- run-ngwire
  "Annotates the folder in place. Warnings go to *err*."
  [^File scratch ^File folder {:keys [command args config dir] :or {command "ngwire"}}]
  (let [words (map str (flatten [command "annotate" folder (or args []) (or (config-flags config scratch) []) fixed-flags]))
        {:keys [exit err]} (try
                             (apply shell/sh (concat words [:dir dir]))
                             (catch IOException cause
                               ;; Clojure prints only the innermost cause, so its text goes into the message.
                               (throw (ex-info (str "Cannot start ngwire (" (.getMessage cause) "). "
                                                    "Put it on the PATH, or name it in the option :command.")
                                               {:command command}))))
        ;; Messages name each asset by its own path.
        printed (str/replace err (re-pattern (str "(?m)(^[^\\r\\n]*?|\\S*)" (.getName scratch) "[\\\\/]assets")) "")]
    (when-not (zero? exit)
      (throw (ex-info (str "ngwire annotate failed:\n" printed) {:exit exit})))
    (binding [*out* *err*]
      (print printed)
      (flush))))

(defn- annotated-texts
  "The new text of each script, by its path."
  [scripts options]
  (let [scratch (.getCanonicalFile (.toFile (Files/createTempDirectory "ngwire" (make-array FileAttribute 0))))
        folder (io/file scratch "assets")]
    (try
      (doseq [script scripts]
        (doto (copy-of folder script)
          (io/make-parents)
          (spit (:contents script) :encoding "UTF-8")))
      (run-ngwire scratch folder options)
      (into {} (for [script scripts] [(:path script) (slurp (copy-of folder script) :encoding "UTF-8")]))
      (finally
        (run! #(.delete ^File %) (reverse (file-seq scratch)))))))

(defn- own-script?
  "Not one that ngwire's search passes over."
  [{:keys [path] :as asset}]
  (and (script? asset) (not (re-find #"(?i)\.min\.js$|(^|/)(node_modules|bower_components|\.[^/.][^/]*)/" path))))

(defn annotate
  "Annotates the scripts among the assets, which are maps with :path and :contents, as one project. Other assets and keys stay as
  they are. Throws if a script has an error.

  The options are Optimus's. Under :ngwire they may hold:
    :command  the ngwire program, as a string or a vector of words; by default \"ngwire\" on the PATH
    :args     more flags for `ngwire annotate`
    :config   a settings file, or false for none; by default the nearest ngwire.json
    :dir      the folder that ngwire runs in; by default the current one"
  ([assets] (annotate assets {}))
  ([assets options]
   ;; Optimus lists a file once for each bundle that holds it.
   (let [scripts (filter own-script? assets)
         first-of-path (into {} (map (juxt :path identity)) (reverse scripts))
         texts (when (seq scripts) (annotated-texts (vals first-of-path) (:ngwire options)))]
     (doseq [{:keys [path contents]} scripts
             :when (not= contents (:contents (first-of-path path)))]
       (throw (ex-info (str "Two assets have the path " path ", but different contents.") {:path path})))
     (mapv #(if (own-script? %) (assoc % :contents (texts (:path %))) %) assets))))
