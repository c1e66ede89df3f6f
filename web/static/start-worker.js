importScripts("load.js");
self.load("worker");
