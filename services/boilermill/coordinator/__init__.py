"""The coordinator: the order of a job's calls, the joint iteration, studies, and the life of a job."""
