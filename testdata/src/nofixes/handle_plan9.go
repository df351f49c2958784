package nofixes

var handle string
