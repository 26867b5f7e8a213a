package partproof.cli.account;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import partproof.account.Token;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.json.Json;
import partproof.render.Table;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "tokens",
    subcommands = {TokensCommand.Add.class, TokensCommand.Revoke.class})
final class TokensCommand extends Subcommand {
  @Override
  public Integer call() {
    List<Token> tokens = app().accounts().tokens();
    if (json()) {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      json.putArray("items").addAll(tokens.stream().map(Json::tree).toList());
      terminal().json(json);
    } else {
      Table table = new Table();
      table.add(
          "Id",
          Text.of("cli.account:tokens_command.user"),
          Text.of("cli.account:tokens_command.for"),
          Text.of("cli.account:tokens_command.made"));
      tokens.forEach(
          t -> table.add(String.valueOf(t.id()), t.user(), t.label(), t.created().toString()));
      terminal().print(table);
    }
    return Exit.OK;
  }

  @Command(name = "add")
  static final class Add extends Subcommand {
    @Parameters(index = "0", paramLabel = "NAME")
    private String name;

    @Parameters(index = "1", paramLabel = "LABEL")
    private String label;

    @Override
    public Integer call() {
      Token.Issued issued = app().accounts().addToken(name, label, UsersCommand.actor());
      if (json()) {
        terminal().json(Json.tree(issued));
      } else {
        terminal().line(issued.secret());
      }
      return Exit.OK;
    }
  }

  @Command(name = "revoke")
  static final class Revoke extends Subcommand {
    @Parameters(paramLabel = "ID")
    private String id;

    @Override
    public Integer call() {
      Token token = app().accounts().revoke(id, app().accounts().tokens(), UsersCommand.actor());
      if (json()) {
        terminal().json(Json.tree(token));
      } else {
        terminal()
            .line(Text.of("cli.account:tokens_command.revoked_token", token.label(), token.user()));
      }
      return Exit.OK;
    }
  }
}
