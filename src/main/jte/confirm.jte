@import org.launchgate.admin.console.Chrome
@import org.launchgate.admin.console.Confirmation
@param Chrome chrome
@param Confirmation confirmation
@param String action
@template.part.page(chrome = chrome, title = confirmation.question(), content = @`
  <form class="card dialog" action="${action}" method="post">
    <h1>${confirmation.question()}</h1>
    <ul>
      @for(String consequence : confirmation.consequences())
        <li>${consequence}</li>
      @endfor
    </ul>
    @template.part.csrf(chrome)
    @for(var field : confirmation.fields().entrySet())
      <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
    @endfor
    <div class="buttons">
      <button class="primary" name="confirmed" value="yes">${confirmation.verb()}</button>
      <a class="button" href="${confirmation.back()}">Go back</a>
    </div>
  </form>
`)
