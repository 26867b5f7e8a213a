package partproof.cli.account;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import partproof.account.Actor;
import partproof.account.Role;
import partproof.account.User;
import partproof.app.Partproof;
import partproof.app.account.Accounts;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.json.Json;
import partproof.render.Table;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "users",
    subcommands = {
      UsersCommand.ListAll.class,
      UsersCommand.Add.class,
      UsersCommand.SetRole.class,
      UsersCommand.SetPassword.class,
      UsersCommand.Disable.class,
      UsersCommand.Enable.class,
      TokensCommand.class
    })
public final class UsersCommand extends Subcommand {

  @Override
  public Integer call() {
    return show(this, app().accounts().all());
  }

  static Actor actor() {
    return Actor.atTerminal(Partproof.osUser());
  }

  private static int show(Subcommand command, List<User> users) {
    if (command.json()) {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      json.putArray("items").addAll(users.stream().map(Json::tree).toList());
      command.terminal().json(json);
    } else if (users.isEmpty()) {
      command.terminal().line(Text.of("cli.account:users_command.no_users_add_one"));
    } else {
      Table table = new Table();
      table.add(
          Text.of("cli.account:users_command.name"),
          Text.of("cli.account:users_command.role"),
          Text.of("cli.account:users_command.state"));
      users.forEach(
          u -> table.add(u.name(), u.role().label(), u.disabled() ? "disabled" : "active"));
      command.terminal().print(table);
    }
    return Exit.OK;
  }

  @Command(name = "list")
  static final class ListAll extends Subcommand {
    @Override
    public Integer call() {
      return show(this, app().accounts().all());
    }
  }

  /** Changes one user, and shows the result. */
  abstract static class Change extends Subcommand {
    @Parameters(index = "0", paramLabel = "NAME")
    String name;

    abstract User change(Accounts accounts);

    @Override
    public final Integer call() {
      User user = change(app().accounts());
      if (app().accounts().all().stream().noneMatch(u -> u.role() == Role.ADMIN && !u.disabled())) {
        terminal().note(Text.of("cli.account:users_command.there_no_active_admin"));
      }
      return show(this, List.of(user));
    }
  }

  @Command(name = "add")
  static final class Add extends Change {
    @Option(names = "--role", required = true, paramLabel = "ROLE")
    private String role;

    @Override
    User change(Accounts accounts) {
      return accounts.add(name, Role.named(role), PasswordPrompt.read(name, terminal()), actor());
    }
  }

  @Command(name = "role")
  static final class SetRole extends Change {
    @Parameters(index = "1", paramLabel = "ROLE")
    private String role;

    @Override
    User change(Accounts accounts) {
      return accounts.setRole(name, Role.named(role), actor());
    }
  }

  @Command(name = "password")
  static final class SetPassword extends Change {
    @Override
    User change(Accounts accounts) {
      return accounts.setPassword(name, PasswordPrompt.read(name, terminal()), actor());
    }
  }

  @Command(name = "disable")
  static final class Disable extends Change {
    @Override
    User change(Accounts accounts) {
      return accounts.setDisabled(name, true, actor());
    }
  }

  @Command(name = "enable")
  static final class Enable extends Change {
    @Override
    User change(Accounts accounts) {
      return accounts.setDisabled(name, false, actor());
    }
  }
}
