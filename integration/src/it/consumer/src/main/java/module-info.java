module example {
    requires org.rastrum.core;
}
