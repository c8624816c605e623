hazroute_layer(host)
hazroute_layer(worker SEES api host)
hazroute_layer(state SEES worker)
hazroute_layer(lessons SEES state)
