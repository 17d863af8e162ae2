# Lists the packages that this R process loaded, as it exits. It leaves nothing in the workspace.
local({
  list_file <- Sys.getenv("REPLICATION_PACKAGES")
  note <- function(unused) try(silent = TRUE, {
    lines <- paste0("R\t", R.version$major, ".", R.version$minor)
    for (name in setdiff(loadedNamespaces(), "base")) {
      description <- read.dcf(file.path(getNamespaceInfo(name, "path"), "DESCRIPTION"), c("Version", "Priority"))
      if (!identical(unname(description[1, 2]), "base")) {
        lines <- c(lines, paste0("R package ", name, "\t", description[1, 1]))
      }
    }
    cat(paste0(lines, "\n"), file = list_file, sep = "", append = TRUE)
  })
  if (nzchar(list_file)) invisible(reg.finalizer(.BaseNamespaceEnv, note, onexit = TRUE))
})
