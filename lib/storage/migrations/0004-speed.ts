import { Migration } from '@mikro-orm/migrations';

export class SpeedMigration extends Migration {
  override name = '0004-speed';

  override up(): void {
    this.addSql(`
      -- What is filtered, counted and sorted most, of each item outside the trash.
      create table item_brief (
        id int not null,
        collection_id int not null,
        country_id int,
        year int,
        year_end int,
        quantity int not null,
        topic_ids int[] not null,
        price_amount numeric(19, 4),
        price_currency text,
        name_key text collate natural_order not null,
        country_key text collate natural_order,
        country_code text
      );

      create function briefs_of(ids int[]) returns setof item_brief language sql stable as $$
        select item.id, item.collection_id, country_id, year, year_end, quantity, topic_ids,
               price_amount, price_currency, left(item.name, 600), left(country.name, 600), code
        from item left join country on country.id = country_id
        where item.id = any(ids) and deleted_at is null
      $$;

      -- The count and sums of the items for each value of one or two of the four fields. The grain
      -- says which: 1 is the topic, 2 the country, 4 the year and 8 the currency.
      create table tally (
        collection_id int not null,
        grain int not null,
        topic_id int,
        country_id int,
        year int,
        count int not null,
        sum_quantity bigint not null,
        price_currency text,
        sum_price numeric,
        sum_value numeric,
        constraint tally_unique
          unique nulls not distinct (collection_id, grain, topic_id, country_id, year, price_currency)
      );

      -- The briefs that a transaction has added (1) and removed (-1), until it settles them.
      create table tally_change (
        collection_id int not null,
        country_id int,
        year int,
        change int not null,
        quantity int not null,
        topic_ids int[] not null,
        price_currency text,
        price_amount numeric(19, 4)
      );

      create function change_of(brief item_brief, change int) returns setof tally_change
      language sql immutable as $$
        select brief.collection_id, brief.country_id, brief.year, change, brief.quantity,
               brief.topic_ids, brief.price_currency, brief.price_amount
      $$;

      create function settle_tallies() returns void language plpgsql as $$
      declare
        emptied tid[];
      begin
        with taken as (
          delete from tally_change
          returning collection_id, topic_ids, country_id, year, price_currency, change,
                    change * quantity as quantity, change * price_amount as price,
                    change * quantity * price_amount as value
        ),
        summed as (
          select collection_id, 2 * (7 - grouping(price_currency, year, country_id)) as grain,
                 null::int as topic_id, country_id, year, sum(change) as count,
                 sum(quantity) as quantity, price_currency, sum(price) as price, sum(value) as value
          from taken
          group by collection_id, grouping sets (
            country_id, year, price_currency,
            (country_id, year), (country_id, price_currency), (year, price_currency)
          )
          union all
          select collection_id, 1 + 2 * (7 - grouping(price_currency, year, country_id)),
                 topic_id, country_id, year, sum(change),
                 sum(quantity), price_currency, sum(price), sum(value)
          from (select *, unnest(coalesce(nullif(topic_ids, '{}'), '{null}')) as topic_id from taken) as link
          group by collection_id, topic_id, grouping sets ((), country_id, year, price_currency)
        ),
        settled as (
          insert into tally
          select collection_id, grain, topic_id, country_id, year, count, quantity, price_currency,
                 -- Money is summed only within one currency.
                 case when price_currency is not null then price end,
                 case when price_currency is not null then value end
          from summed
          where count <> 0 or quantity <> 0 or price_currency is not null and (price <> 0 or value <> 0)
          -- In one order, so that two writers cannot deadlock.
          order by collection_id, grain, topic_id, country_id, year, price_currency
          on conflict on constraint tally_unique do update
          set count = tally.count + excluded.count,
              sum_quantity = tally.sum_quantity + excluded.sum_quantity,
              sum_price = tally.sum_price + excluded.sum_price,
              sum_value = tally.sum_value + excluded.sum_value
          returning ctid, count
        )
        select array_agg(ctid) into emptied from settled where count = 0;
        delete from tally where ctid = any(emptied);
      end $$;

      -- Planned each time: a plan kept from the start of an import would be one for an empty table.
      create function refresh_briefs(ids int[]) returns void language plpgsql
      set plan_cache_mode = force_custom_plan as $$
      begin
        with removed as (
          delete from item_brief as stored
          where id = any(ids)
            and stored is distinct from (select brief from briefs_of(array[stored.id]) as brief)
          returning stored as brief
        )
        insert into tally_change select change.* from removed, change_of(brief, -1) as change;

        with added as (
          insert into item_brief as stored select * from briefs_of(ids) on conflict do nothing
          returning stored as brief
        )
        insert into tally_change select change.* from added, change_of(brief, 1) as change;

        if current_setting('vitrine.settle_later', true) is distinct from 'on' then
          perform settle_tallies();
        end if;
      end $$;

      create function follow_items() returns trigger language plpgsql as $$
      begin
        perform refresh_briefs(array(select id from changed));
        return null;
      end $$;

      create function follow_country() returns trigger language plpgsql as $$
      begin
        -- The locks keep out a writer who would go on to copy the old name.
        perform from country where id = new.id for update;
        perform refresh_briefs(array(
          select id from item where country_id = new.id order by id for no key update
        ));
        return null;
      end $$;

      create trigger briefs_follow_insert after insert on item
        referencing new table as changed execute function follow_items();
      create trigger briefs_follow_update after update on item
        referencing new table as changed execute function follow_items();
      create trigger briefs_follow_delete after delete on item
        referencing old table as changed execute function follow_items();
      create trigger briefs_follow_country after update of name, code on country
        for each row when ((old.name, old.code) is distinct from (new.name, new.code))
        execute function follow_country();

      insert into item_brief select * from briefs_of(array(select id from item));
      insert into tally_change select change.* from item_brief, change_of(item_brief, 1) as change;
      select settle_tallies();
      truncate tally_change;

      alter table item_brief add primary key (id);
      create index brief_of_country on item_brief (country_id);
      create index brief_of_topic on item_brief using gin (topic_ids);
      -- The last two columns let the usual sort pass over other items without visiting them.
      create index brief_by_name on item_brief (collection_id, name_key, id, country_id, year);
      create index brief_by_label
        on item_brief (collection_id, left(name_key || coalesce(', ' || year::text, ''), 600), id);
      create index brief_by_country_code on item_brief (collection_id, country_code, id);
      create index brief_by_country on item_brief (collection_id, country_key, id);
      create index brief_by_year on item_brief (collection_id, year, id);
      create index brief_by_year_end on item_brief (collection_id, year_end, id);
      create index brief_by_decade
        on item_brief (collection_id, (floor(year / 10::float8)::int * 10), id);
      create index brief_by_century
        on item_brief (collection_id, (floor(year / 100::float8)::int * 100), id);
      create index brief_by_price on item_brief (collection_id, price_amount, id);
      create index brief_by_quantity on item_brief (collection_id, quantity, id);
      create index brief_by_value on item_brief (collection_id, (price_amount * quantity), id);

      create index item_by_reference
        on item (collection_id, left(reference, 600) collate natural_order, id)
        where deleted_at is null;
      create index item_by_date_text
        on item (collection_id, left(date_text, 600) collate natural_order, id)
        where deleted_at is null;
      create index item_by_created_at on item (collection_id, created_at, id)
        where deleted_at is null;
      create index item_by_updated_at on item (collection_id, updated_at, id)
        where deleted_at is null;

      analyze item, item_brief, tally;
    `);
  }
}
