@import org.launchgate.admin.console.Show
@param Enum<?> status
<span class="badge ${Show.tone(status)}">${Show.words(status)}</span>
