;; Serves a folder's assets behind Ring, and prints the response to one request.
(ns site
  (:require [clojure.edn :as edn]
            [clojure.java.io :as io]
            [clojure.string :as str]
            [ngwire.optimus :as ngwire]
            [ring.middleware.content-type :refer [wrap-content-type]]
            [ring.util.response :as response]))

(defn load-assets [folder]
  (for [file (sort (file-seq (io/file folder))) :when (.isFile file)]
    {:path (subs (str file) (count folder)) :contents (slurp file :encoding "UTF-8") :bundle "app"}))

(defn wrap-assets
  "Serves each asset at its path, and the scripts of the bundle as one file."
  [handler assets]
  (let [scripts (filter #(and (= "app" (:bundle %)) (str/ends-with? (:path %) ".js")) assets)
        bodies (into {"/bundle.js" (str/join "\n" (map :contents scripts))} (map (juxt :path :contents)) assets)]
    (fn [request]
      (if-let [body (bodies (:uri request))] (response/response body) (handler request)))))

(let [[folder options & uris] *command-line-args*
      assets (conj (vec (load-assets folder)) {:path "/logo.png" :resource :binary})
      app (-> (constantly (response/not-found "none"))
              (wrap-assets (ngwire/annotate assets {:ngwire (edn/read-string options)}))
              wrap-content-type)]
  (doseq [uri uris
          :let [{:keys [status headers body]} (app {:request-method :get :uri uri})]]
    (println status (headers "Content-Type"))
    (spit (doto (io/file (str "served" uri)) io/make-parents) body :encoding "UTF-8"))
  (shutdown-agents))
