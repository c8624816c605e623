hazroute_layer(host)
hazroute_layer(worker SEES api)
hazroute_layer(state SEES worker host)
hazroute_layer(lessons SEES state)
