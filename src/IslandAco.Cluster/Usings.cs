// Both names are taken in this namespace.
global using AkkaCluster = Akka.Cluster.Cluster;
global using AkkaEvent = Akka.Cluster.ClusterEvent;
