@param boolean reports
<nav class="tabs" aria-label="Redemptions">
  @template.part.tab(href = "/console/redemptions", label = "Held names", current = !reports)
  @template.part.tab(href = "/console/restore-reports", label = "Restore reports", current = reports)
</nav>
