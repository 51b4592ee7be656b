@import org.launchgate.admin.console.Chrome
@import org.launchgate.admin.console.Show
@param Chrome chrome = null
@param String title
@param String message
@template.part.page(chrome = chrome, title = title, content = @`
  <div class="card dialog">
    <h1>${title}</h1>
    <p role="alert">${Show.sentence(message)}.</p>
    <div class="buttons"><a class="button" href="/console">${chrome == null ? "Sign in" : "To the overview"}</a></div>
  </div>
`)
