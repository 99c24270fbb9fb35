package org.refluo.optimization.network;

/** A lorry's fastest way between two sites. */
public record RoadWay(Site from, Site to, double kilometres, double hours) {}
