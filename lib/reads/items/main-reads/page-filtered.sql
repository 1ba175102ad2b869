select
  id as "collectionId",
  json_build_object(
    'country',
    array(
      select
        coalesce(term.id, 0)
      from
        unnest($1::text[]) as wanted (key)
        left join "country" as term on term.collection_id = collection.id
        and term.key = wanted.key
    )
  ) as "termIds",
  (
    select
      count(*) >= 8
      and count(*) filter (
        where
          (
            select
              words @@ $2::tsquery
            from
              item_search
            where
              item_id = sampled.id
          )
      ) <= 2
    from
      item_brief as sampled
    where
      collection_id = collection.id
      and id = any (
        array(
          select
            (
              (
                select
                  max(id)
                from
                  item_brief
              )::bigint * step / 150
            )::int
          from
            generate_series(1, 150) as step
        )
      )
  ) as "isSearchRare",
  (
    select
      coalesce(
        json_agg(
          json_build_object('key', key, 'label', label, 'type', type, 'choices', choices)
          order by
            position,
            id
        ),
        '[]'
      )
    from
      custom_field
    where
      collection_id = collection.id
      and custom_field.deleted_at is null
  ) as "customFields"
from
  collection
where
  slug = $3
  and deleted_at is null;

select
  json_build_array("key0"::text, "key1"::text) as position
from
  (
    select
      *
    from
      (
        (
          select
            item.name_key as "key0",
            item.id as "key1"
          from
            item_brief as item
            left join item_image as cover on cover.item_id = item.id
            and cover.position = 0
          where
            (
              (
                item.collection_id = $1
                and item.id in (
                  select
                    item_id
                  from
                    item_search
                  where
                    words @@ $2::tsquery
                )
                and item.country_id = $3
                and (
                  (
                    item.year >= $4
                    and item.year <= $5
                  )
                )
              )
              and item.name_key is not null
            )
          order by
            "key0",
            "key1"
          limit
            $6
        )
      ) as candidate
    order by
      "key0",
      "key1"
    offset
      $7
    limit
      $8
  ) as page
order by
  "key0",
  "key1";

select
  "i0"."id",
  "i0"."name",
  "i0"."summary",
  "i0"."year",
  (
    select
      name
    from
      country
    where
      id = i0.country_id
  ) as "country_name",
  "i0"."price_amount",
  "i0"."price_currency",
  (
    select
      json_build_object(
        'rotation',
        rotation,
        'image',
        json_build_object('hash', hash, 'width', width, 'height', height)
      )
    from
      item_image
      join image on image.id = image_id
    where
      item_id = i0.id
      and position = 0
  ) as "cover"
from
  "item" as "i0"
where
  "i0"."id" = any ('{1,2}');
