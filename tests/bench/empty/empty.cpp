// The cost of starting any program at all.
int main() {}
