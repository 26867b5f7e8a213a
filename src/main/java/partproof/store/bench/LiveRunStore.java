package partproof.store.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.pixel.bench.RunStatus;
import partproof.pixel.bench.RunStatus.State;
import partproof.store.Database;
import partproof.store.Json;
import partproof.store.LeaseStore;
import partproof.store.Sql;
import partproof.text.Text;

/** Bench runs in progress. One server drives a run; any may read it, answer it and cancel it. */
public final class LiveRunStore {
  private static final String LIVE = "state = 'RUNNING' and " + LeaseStore.HELD;
  private static final String GOES_ON = "id = ?1 and not cancelled and " + LIVE;

  private final Database database;

  public LiveRunStore(Database database) {
    this.database = database;
  }

  /** False if the rig is busy. Also drops the runs that have expired. */
  public boolean create(
      String id,
      String lease,
      String rig,
      boolean simulated,
      Map<String, String> options,
      String user) {
    return database.write(
        session -> {
          if (!Sql.list(
                  session, String.class, "select id from live_run where rig = ?1 and " + LIVE, rig)
              .isEmpty()) {
            return false;
          }
          Sql.change(
              session,
              "delete from live_run where started_at < current_timestamp - interval '7' day");
          Sql.change(
              session,
              "insert into live_run (id, created_by, started_at, lease_id, rig, simulated, options, state, stage) values (?1, ?2, current_timestamp, ?3, ?4, ?5, ?6, 'RUNNING', ?7)",
              id,
              user,
              lease,
              rig,
              simulated,
              Json.write(options),
              Text.of("store.bench:live_run_store.opening_rig"));
          return true;
        });
  }

  public Optional<RunStatus> find(String id) {
    return select("id = ?1", id).stream().findFirst();
  }

  public List<RunStatus> running() {
    return select(LIVE);
  }

  /** Those that wait for the server which offers its rigs under this lease. */
  public List<RunStatus> waitingFor(String lease) {
    return select("lease_id = ?1 and " + LIVE, lease);
  }

  /** False if the run is over. */
  public boolean takeUp(String id, String lease) {
    return change("lease_id = ?2 where id = ?1 and " + LIVE, id, lease);
  }

  /** False if the run is to stop. */
  public boolean advance(String id, String stage, int done, int total) {
    return change("stage = ?2, done = ?3, total = ?4 where " + GOES_ON, id, stage, done, total);
  }

  public void ask(String id, String question, List<String> choices) {
    change(
        "asked = asked + 1, question = ?2, choices = ?3, answer = '' where " + GOES_ON,
        id,
        question,
        Json.MAPPER.valueToTree(choices).toString());
  }

  /** False if that question is not the one being asked. */
  public boolean answer(String id, int number, String choice) {
    return change(
        "question = '', answer = ?3 where asked = ?2 and question <> '' and " + GOES_ON,
        id,
        number,
        choice);
  }

  /** Closes the question, and gives its answer if one came. */
  public Optional<String> collect(String id) {
    change("question = '' where id = ?1", id);
    return texts("select answer from live_run where id = ?1 and answer <> ''", id).stream()
        .findFirst();
  }

  public void cancel(String id) {
    change("cancelled = true, question = '' where " + GOES_ON, id);
  }

  /** False once it is cancelled, over, or given up for lost. */
  public boolean goesOn(String id) {
    return !texts("select id from live_run where " + GOES_ON, id).isEmpty();
  }

  /** A run that was given up for lost stays so. */
  public void end(String id, State state, long report, String error) {
    change(
        "state = ?2, report_id = ?3, error = ?4, question = '' where id = ?1 and " + LIVE,
        id,
        state.name(),
        report,
        error);
  }

  private boolean change(String clauses, Object... values) {
    return database.outOfTurn(
            session -> Sql.change(session, "update live_run set " + clauses, values))
        > 0;
  }

  private List<String> texts(String sql, Object... values) {
    return database.read(session -> Sql.list(session, String.class, sql, values));
  }

  private List<RunStatus> select(String condition, Object... values) {
    String sql =
        "select id, created_by, options, simulated, state, stage, done, total, asked, question, choices, report_id, error, %s as held from live_run where %s order by started_at"
            .formatted(LeaseStore.HELD, condition);
    return database.read(session -> Sql.list(session, Object[].class, sql, values)).stream()
        .map(LiveRunStore::status)
        .toList();
  }

  private static RunStatus status(Object[] row) {
    State stored = State.valueOf((String) row[4]);
    boolean orphaned = stored == State.RUNNING && !(Boolean) row[13];
    RunStatus.Question question =
        orphaned || ((String) row[9]).isEmpty()
            ? null
            : new RunStatus.Question(
                (Integer) row[8],
                (String) row[9],
                Json.parse((String) row[10]).valueStream().map(JsonNode::asText).toList());
    return new RunStatus(
        (String) row[0],
        (String) row[1],
        Json.fields((String) row[2]),
        (Boolean) row[3],
        orphaned ? State.FAILED : question == null ? stored : State.ASKING,
        (String) row[5],
        (Integer) row[6],
        (Integer) row[7],
        question,
        (Long) row[11],
        orphaned ? Text.of("store.bench:live_run_store.orphaned") : (String) row[12]);
  }
}
