importScripts("load.js");
self.load("views");
